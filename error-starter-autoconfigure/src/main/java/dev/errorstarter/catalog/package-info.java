/** The error codes as a document for the clients of an API. */
@NullMarked
package dev.errorstarter.catalog;

import org.jspecify.annotations.NullMarked;
