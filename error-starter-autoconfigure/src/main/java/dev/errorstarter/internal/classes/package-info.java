/** What the class path holds, and what is known of each class. It needs the JDK only. */
@NullMarked
package dev.errorstarter.internal.classes;

import org.jspecify.annotations.NullMarked;
