/** Catches the failures of Jersey's resources, and sends them as problems. */
@NullMarked
package dev.errorstarter.internal.jersey;

import org.jspecify.annotations.NullMarked;
