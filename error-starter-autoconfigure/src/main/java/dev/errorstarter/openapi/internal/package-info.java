/** Hooks into springdoc. Not API. */
@NullMarked
package dev.errorstarter.openapi.internal;

import org.jspecify.annotations.NullMarked;
