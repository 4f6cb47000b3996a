/** Renders and serves the catalog. Not API. */
@NullMarked
package dev.errorstarter.catalog.internal;

import org.jspecify.annotations.NullMarked;
