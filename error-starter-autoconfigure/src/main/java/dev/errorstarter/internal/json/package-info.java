/** The app's JSON library behind one interface, and plain JSON without it. */
@NullMarked
package dev.errorstarter.internal.json;

import org.jspecify.annotations.NullMarked;
