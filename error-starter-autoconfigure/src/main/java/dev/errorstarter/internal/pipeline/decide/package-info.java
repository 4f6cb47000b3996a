/** Step 2: finds the link of a cause chain that decides the status and the code. */
@NullMarked
package dev.errorstarter.internal.pipeline.decide;

import org.jspecify.annotations.NullMarked;
