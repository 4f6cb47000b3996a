/** The {@code @ControllerAdvice} that renders coded errors on Spring MVC. */
@NullMarked
package dev.errorstarter.web;

import org.jspecify.annotations.NullMarked;
