/** Coded errors, their definitions and the tools for cause chains; needs only the JDK. */
@NullMarked
package dev.errorstarter;

import org.jspecify.annotations.NullMarked;
