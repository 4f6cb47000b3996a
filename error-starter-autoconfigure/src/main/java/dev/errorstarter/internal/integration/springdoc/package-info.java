/** Hooks into springdoc. Not API. */
@NullMarked
package dev.errorstarter.internal.integration.springdoc;

import org.jspecify.annotations.NullMarked;
