/** Step 5: a problem becomes the bytes and headers of a response. */
@NullMarked
package dev.errorstarter.internal.pipeline.write;

import org.jspecify.annotations.NullMarked;
