/** Counts problems with Micrometer, and ties them to their traces. */
@NullMarked
package dev.errorstarter.internal.integration.micrometer;

import org.jspecify.annotations.NullMarked;
