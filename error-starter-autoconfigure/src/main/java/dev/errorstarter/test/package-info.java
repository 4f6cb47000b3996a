/** AssertJ assertions for errors, problem responses and the catalog's contract. */
@NullMarked
package dev.errorstarter.test;

import org.jspecify.annotations.NullMarked;
