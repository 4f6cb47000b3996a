package dev.errorstarter.problem;

import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;

/**
 * A bean that sends a body of the app's own in place of the problem, for clients that already read
 * that body. It applies wherever the starter answers over HTTP: handlers, filters, Spring Security,
 * {@code sendError}, and requests that the server rejects.
 *
 * <pre>{@code
 * ProblemRenderer oldBody =
 *   (problem, request) ->
 *       request.getPath().startsWith("/v2/")
 *           ? null
 *           : ResponseEntity.status(problem.getStatus()).body(new ApiError(problem.getDetail()));
 * }</pre>
 *
 * <p>A renderer must be thread-safe and, on WebFlux, must not block. If it throws, or its body
 * cannot be written, that is logged and the problem is sent. If there are several, they are asked
 * in bean order. Test slices find a renderer that is a component, as they find an advice.
 *
 * @since 1.2.0
 */
@FunctionalInterface
public interface ProblemRenderer {

  /**
   * Returns the response to send, or null to send the problem.
   *
   * <p>A text body is sent as text. Any other follows {@code Accept} through the app's converters,
   * and is JSON if none fits. A {@code Content-Type} of the response wins over both. The problem's
   * headers go out too, but for those that the response sets itself. It may have any status; the
   * log and the meters keep that of the problem.
   *
   * @param problem the finished problem: customized, masked and within the limits
   */
  @Nullable ResponseEntity<?> render(ProblemDetail problem, FailedRequest request);
}
