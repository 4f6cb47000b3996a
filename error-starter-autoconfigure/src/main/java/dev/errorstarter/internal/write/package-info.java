/** Step 5: a problem becomes the bytes and headers of a response. */
@NullMarked
package dev.errorstarter.internal.write;

import org.jspecify.annotations.NullMarked;
