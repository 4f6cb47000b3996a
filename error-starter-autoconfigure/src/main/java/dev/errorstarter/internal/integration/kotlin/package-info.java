/** Reads what Kotlin's constructors and value classes refuse of a request. */
@NullMarked
package dev.errorstarter.internal.integration.kotlin;

import org.jspecify.annotations.NullMarked;
