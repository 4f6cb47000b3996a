package dev.errorstarter.problem;

import org.springframework.http.ProblemDetail;

/**
 * A bean that is told of every failed request once, for an audit trail or an alert.
 *
 * <pre>{@code
 * ErrorListener alerts =
 *     (problem, request) -> {
 *       if (!request.isExpected()) {
 *         pager.send(request.getPath(), request.getError());
 *       }
 *     };
 * }</pre>
 *
 * <p>Listeners run in bean order on the request's thread, so they must be thread-safe and, on
 * WebFlux, must not block. One that throws is logged and does not affect the response.
 */
@FunctionalInterface
public interface ErrorListener {

  /** Receives the problem that the client gets, with secrets masked. Changes to it are not sent. */
  void onError(ProblemDetail problem, FailedRequest request);
}
