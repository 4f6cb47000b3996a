/** Sends each unexpected failure to Sentry once. */
@NullMarked
package dev.errorstarter.internal.integration.sentry;

import org.jspecify.annotations.NullMarked;
