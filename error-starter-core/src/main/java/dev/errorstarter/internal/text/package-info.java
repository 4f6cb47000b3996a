/** Codes, statuses, templates and masking: text, with no knowledge of errors. */
@NullMarked
package dev.errorstarter.internal.text;

import org.jspecify.annotations.NullMarked;
