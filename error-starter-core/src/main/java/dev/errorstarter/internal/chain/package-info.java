/** What is known of a throwable and its causes. The core's public types build on this. */
@NullMarked
package dev.errorstarter.internal.chain;

import org.jspecify.annotations.NullMarked;
