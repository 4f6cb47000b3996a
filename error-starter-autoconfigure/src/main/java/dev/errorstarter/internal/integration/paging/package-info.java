/** Turns a sort key or a page that Spring Data refuses into a violation. */
@NullMarked
package dev.errorstarter.internal.integration.paging;

import org.jspecify.annotations.NullMarked;
