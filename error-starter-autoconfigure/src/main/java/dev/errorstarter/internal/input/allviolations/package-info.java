/** Finds every mistake of a JSON body, if {@code errors.input.all-violations} is on. */
@NullMarked
package dev.errorstarter.internal.input.allviolations;

import org.jspecify.annotations.NullMarked;
