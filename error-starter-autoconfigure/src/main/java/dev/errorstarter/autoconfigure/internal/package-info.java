/** Loads definitions from properties and beans. Not API: it may change in any release. */
@NullMarked
package dev.errorstarter.autoconfigure.internal;

import org.jspecify.annotations.NullMarked;
