package dev.errorstarter.problem;

import org.springframework.http.ProblemDetail;

/**
 * A bean that treats a failure which the app has caught like a failed request. Use it for an item
 * of a batch, an event of a stream, a message listener or a scheduled job.
 *
 * <pre>{@code
 * try {
 *   return ship(order);
 * } catch (RuntimeException e) {
 *   return problems.report(e);
 * }
 * }</pre>
 *
 * <p>It exists with or without a web server, and is thread-safe. Only the library implements it:
 * later releases may add methods.
 *
 * @since 1.1.0
 */
public interface Problems {

  /**
   * Returns the problem that a client would get for this error: masked, customized and within the
   * size limit. The failure is also logged, counted and told to the listeners, so do not throw the
   * error on as well.
   *
   * <p>The language and the {@code instance} member are those of the current request, if there is
   * one. Its response is not touched.
   *
   * @throws NullPointerException if the error is null
   */
  ProblemDetail report(Throwable error);
}
