package dev.errorstarter.web;

import dev.errorstarter.CodedException;
import dev.errorstarter.internal.web.servlet.FailureRouting;
import dev.errorstarter.internal.web.servlet.ServletResponder;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/**
 * Renders a coded error from a Spring MVC controller as an RFC 7807 (9457) problem, with the info
 * of its whole chain merged. The error may be thrown itself, be an async result, or be among the
 * causes of another exception.
 *
 * <p>It is auto-configured, and comes after every advice of the application, though a handler for
 * {@code Exception}, {@code RuntimeException} or {@code Throwable} takes no coded error from it. To
 * change a response, declare a {@link dev.errorstarter.problem.ProblemCustomizer} bean or an {@code
 * ExceptionHandler} method that names a coded class. Failures that never reach an advice, such as
 * those of filters, go through the same steps and get the same response.
 *
 * @since 1.2.0
 */
@ControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
public class ProblemAdvice {

  private final FailureRouting routing;
  private final ServletResponder responder;

  ProblemAdvice(FailureRouting routing, ServletResponder responder) {
    this.routing = routing;
    this.responder = responder;
  }

  /** Takes the exception that was thrown, since the links around a coded error have info too. */
  @ExceptionHandler(CodedException.class)
  void renderProblem(Exception thrown, HttpServletRequest request, HttpServletResponse response)
      throws Exception {
    if (!routing.isForAdvice(thrown, request, response)) {
      // A handler declines by throwing the same exception.
      throw thrown;
    }
    responder.respondInMvc(responder.decide(thrown, request, response), request, response);
  }
}
