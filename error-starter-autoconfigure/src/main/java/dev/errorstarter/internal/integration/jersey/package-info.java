/** Catches the failures of Jersey's resources, and sends them as problems. */
@NullMarked
package dev.errorstarter.internal.integration.jersey;

import org.jspecify.annotations.NullMarked;
