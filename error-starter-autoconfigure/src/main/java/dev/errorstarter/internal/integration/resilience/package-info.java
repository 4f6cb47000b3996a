/** Knows the rejections of rate limiters and circuit breakers. */
@NullMarked
package dev.errorstarter.internal.integration.resilience;

import org.jspecify.annotations.NullMarked;
