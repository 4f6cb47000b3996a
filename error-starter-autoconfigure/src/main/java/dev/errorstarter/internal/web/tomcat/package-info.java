/** Catches what Tomcat rejects before any filter, and knows its exceptions. */
@NullMarked
package dev.errorstarter.internal.web.tomcat;

import org.jspecify.annotations.NullMarked;
