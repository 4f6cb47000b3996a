/** Catches what Jetty rejects before any filter, and knows its exceptions. */
@NullMarked
package dev.errorstarter.internal.web.jetty;

import org.jspecify.annotations.NullMarked;
