/** Reads the problems that other services send, for every Spring HTTP client. */
@NullMarked
package dev.errorstarter.client;

import org.jspecify.annotations.NullMarked;
