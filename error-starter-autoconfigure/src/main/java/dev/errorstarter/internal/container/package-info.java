/** Step 1 for what Tomcat and Jetty reject before any filter, and their own exceptions. */
@NullMarked
package dev.errorstarter.internal.container;

import org.jspecify.annotations.NullMarked;
