package dev.errorstarter.problem;

import org.springframework.http.ProblemDetail;

/**
 * A bean that sees every problem before it is written, and may change it.
 *
 * <pre>{@code
 * ProblemCustomizer region = (problem, request) -> problem.setProperty("region", "eu-1");
 * }</pre>
 *
 * <p>Customizers run in bean order and must be thread-safe. What they add is masked and limited
 * like info. If one throws, that is logged and its changes to the problem are undone. To send a
 * body that is no problem at all, use a {@link ProblemRenderer}.
 */
@FunctionalInterface
public interface ProblemCustomizer {

  /**
   * Changes the problem. Members such as {@code code} and {@code info} are among its properties.
   * The response follows a change to another 4xx or 5xx status.
   */
  void customize(ProblemDetail problem, FailedRequest request);
}
