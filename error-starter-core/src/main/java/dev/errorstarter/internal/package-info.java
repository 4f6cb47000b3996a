/**
 * The classes that errors serialized by version 1.0.0 name. Each only opens as today's class, and
 * nothing else lives here.
 */
@NullMarked
package dev.errorstarter.internal;

import org.jspecify.annotations.NullMarked;
