/** What the servlet stack and WebFlux share in catching failures. */
@NullMarked
package dev.errorstarter.internal.web;

import org.jspecify.annotations.NullMarked;
