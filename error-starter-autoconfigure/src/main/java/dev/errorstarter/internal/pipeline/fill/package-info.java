/** Step 3: a decision becomes a problem, with its texts, info, limits and customizers. */
@NullMarked
package dev.errorstarter.internal.pipeline.fill;

import org.jspecify.annotations.NullMarked;
