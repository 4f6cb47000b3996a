/** Runs the steps after the catch, in order: decide, fill, report, write. */
@NullMarked
package dev.errorstarter.internal.pipeline;

import org.jspecify.annotations.NullMarked;
