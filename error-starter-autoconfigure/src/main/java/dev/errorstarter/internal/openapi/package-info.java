/** Hooks into springdoc. Not API. */
@NullMarked
package dev.errorstarter.internal.openapi;

import org.jspecify.annotations.NullMarked;
