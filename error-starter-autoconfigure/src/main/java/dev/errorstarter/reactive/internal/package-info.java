/** Catches the failures of WebFlux. Not API: it may change in any release. */
@NullMarked
package dev.errorstarter.reactive.internal;

import org.jspecify.annotations.NullMarked;
