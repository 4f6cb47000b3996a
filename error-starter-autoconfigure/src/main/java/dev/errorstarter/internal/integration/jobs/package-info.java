/** Reports what scheduled and asynchronous methods throw. */
@NullMarked
package dev.errorstarter.internal.integration.jobs;

import org.jspecify.annotations.NullMarked;
