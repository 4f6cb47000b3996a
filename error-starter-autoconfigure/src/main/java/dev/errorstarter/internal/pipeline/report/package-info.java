/** Step 4: the log, meters, traces, error trackers and listeners learn of a problem. */
@NullMarked
package dev.errorstarter.internal.pipeline.report;

import org.jspecify.annotations.NullMarked;
