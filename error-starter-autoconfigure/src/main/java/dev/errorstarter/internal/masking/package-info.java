/** Finds secrets inside the texts of logs, spans and events. */
@NullMarked
package dev.errorstarter.internal.masking;

import org.jspecify.annotations.NullMarked;
