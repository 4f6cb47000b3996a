/** Reads the failed calls of OpenFeign clients. */
@NullMarked
package dev.errorstarter.internal.integration.feign;

import org.jspecify.annotations.NullMarked;
