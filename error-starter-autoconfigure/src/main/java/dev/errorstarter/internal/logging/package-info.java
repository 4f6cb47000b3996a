/** What the app's log format allows in an entry. */
@NullMarked
package dev.errorstarter.internal.logging;

import org.jspecify.annotations.NullMarked;
