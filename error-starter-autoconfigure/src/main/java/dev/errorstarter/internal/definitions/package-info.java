/** Reads the definitions from properties and beans, and checks them at start. */
@NullMarked
package dev.errorstarter.internal.definitions;

import org.jspecify.annotations.NullMarked;
