/** Knows the failures of outgoing calls. Not API: it may change in any release. */
@NullMarked
package dev.errorstarter.internal.client;

import org.jspecify.annotations.NullMarked;
