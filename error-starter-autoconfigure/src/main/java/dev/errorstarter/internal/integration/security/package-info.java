/** Lets Spring Security keep its decisions, and gives its refusals a problem body. */
@NullMarked
package dev.errorstarter.internal.integration.security;

import org.jspecify.annotations.NullMarked;
