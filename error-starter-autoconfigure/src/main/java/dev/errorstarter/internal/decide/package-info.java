/** Step 2: which link of a chain decides, and what the exceptions of each framework mean. */
@NullMarked
package dev.errorstarter.internal.decide;

import org.jspecify.annotations.NullMarked;
