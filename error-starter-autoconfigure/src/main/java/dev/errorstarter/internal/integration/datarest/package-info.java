/** Answers the failures of Spring Data REST's repositories. */
@NullMarked
package dev.errorstarter.internal.integration.datarest;

import org.jspecify.annotations.NullMarked;
