/** The names and parts of a problem as it is sent. */
@NullMarked
package dev.errorstarter.internal.wire;

import org.jspecify.annotations.NullMarked;
