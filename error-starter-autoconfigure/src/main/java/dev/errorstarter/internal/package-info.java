/** The machinery behind the core types. Not API: it may change in any release. */
@NullMarked
package dev.errorstarter.internal;

import org.jspecify.annotations.NullMarked;
