/** Puts error codes into the OpenAPI document that springdoc generates. */
@NullMarked
package dev.errorstarter.openapi;

import org.jspecify.annotations.NullMarked;
