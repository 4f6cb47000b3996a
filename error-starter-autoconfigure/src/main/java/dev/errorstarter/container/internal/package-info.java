/** Catches what Tomcat and Jetty reject by themselves. Not API: it may change in any release. */
@NullMarked
package dev.errorstarter.container.internal;

import org.jspecify.annotations.NullMarked;
