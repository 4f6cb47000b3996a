/** One throwable and request in, one problem out. Not API: it may change in any release. */
@NullMarked
package dev.errorstarter.problem.internal;

import org.jspecify.annotations.NullMarked;
