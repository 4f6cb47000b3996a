/** One package for each optional library. Nothing outside such a package names its classes. */
@NullMarked
package dev.errorstarter.internal.integration;

import org.jspecify.annotations.NullMarked;
