/** Knows the failures of Spring Cloud Gateway, and leaves proxied responses alone. */
@NullMarked
package dev.errorstarter.internal.integration.gateway;

import org.jspecify.annotations.NullMarked;
