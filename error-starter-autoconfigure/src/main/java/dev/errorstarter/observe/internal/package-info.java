/**
 * Logs, metrics, traces and listeners for failed requests. Not API: it may change in any release.
 */
@NullMarked
package dev.errorstarter.observe.internal;

import org.jspecify.annotations.NullMarked;
