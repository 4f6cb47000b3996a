/** Step 1 for WebFlux: catch a failure, and send the response. */
@NullMarked
package dev.errorstarter.internal.web.reactive;

import org.jspecify.annotations.NullMarked;
