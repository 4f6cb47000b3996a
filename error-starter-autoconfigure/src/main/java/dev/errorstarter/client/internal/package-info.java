/** Knows the failures of outgoing calls. Not API: it may change in any release. */
@NullMarked
package dev.errorstarter.client.internal;

import org.jspecify.annotations.NullMarked;
