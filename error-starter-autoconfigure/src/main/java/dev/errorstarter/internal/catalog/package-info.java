/** Renders and serves the catalog. Not API. */
@NullMarked
package dev.errorstarter.internal.catalog;

import org.jspecify.annotations.NullMarked;
