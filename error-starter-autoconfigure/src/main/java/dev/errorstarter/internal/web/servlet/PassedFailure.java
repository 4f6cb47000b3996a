package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.fill.Problem;
import jakarta.servlet.ServletException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A handler's failure on its way out through the app's interceptors and filters.
 *
 * @param thrown the exception that they get
 * @param problem made while the handler's thread still had all of its state; null if a filter waits
 *     for the failure, and so is likely to answer or change it
 * @param handlerContext runs a task in the {@link HandlerContext}
 */
record PassedFailure(
    Decision decision, Exception thrown, @Nullable Problem problem, Executor handlerContext) {

  /**
   * Tells whether this failure is what came out of the filters. Spring MVC wraps what it throws.
   */
  @SuppressWarnings("ReferenceEquality") // exceptions are told apart by identity
  boolean arrivedAs(Throwable error) {
    return error == thrown
        || (error.getClass() == ServletException.class && error.getCause() == thrown);
  }
}
