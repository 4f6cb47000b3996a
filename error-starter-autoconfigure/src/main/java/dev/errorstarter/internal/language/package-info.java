/** The client's languages, and the app's texts in them. */
@NullMarked
package dev.errorstarter.internal.language;

import org.jspecify.annotations.NullMarked;
