/** The beans with which an app takes part in turning a failure into a problem response. */
@NullMarked
package dev.errorstarter.problem;

import org.jspecify.annotations.NullMarked;
