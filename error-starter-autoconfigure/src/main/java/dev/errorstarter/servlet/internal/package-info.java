/** Catches the failures of the servlet stack. Not API: it may change in any release. */
@NullMarked
package dev.errorstarter.servlet.internal;

import org.jspecify.annotations.NullMarked;
