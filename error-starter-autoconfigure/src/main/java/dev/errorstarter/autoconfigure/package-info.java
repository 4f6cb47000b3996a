/** The properties, and one auto-configuration for each feature. */
@NullMarked
package dev.errorstarter.autoconfigure;

import org.jspecify.annotations.NullMarked;
