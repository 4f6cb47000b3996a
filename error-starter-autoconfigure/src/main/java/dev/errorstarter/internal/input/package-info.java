/** Reads bad requests as lists of violations. Not API: it may change in any release. */
@NullMarked
package dev.errorstarter.internal.input;

import org.jspecify.annotations.NullMarked;
