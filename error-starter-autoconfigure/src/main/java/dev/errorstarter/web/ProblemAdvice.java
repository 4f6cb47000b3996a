package dev.errorstarter.web;

import dev.errorstarter.CodedException;
import dev.errorstarter.internal.web.servlet.AdviceHandover;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;

/**
 * Renders a coded error from a Spring MVC controller as an RFC 7807 (9457) problem, with the info
 * of its whole chain merged. The error may be thrown itself, be an async result, or be among the
 * causes of another exception.
 *
 * <p>It is auto-configured, and comes after every advice and resolver of the application. To change
 * a response, declare a {@link dev.errorstarter.problem.ProblemCustomizer} bean or an {@code
 * ExceptionHandler} method of your own. Failures that never reach an advice, such as those of
 * filters, go through the same steps and get the same response.
 *
 * @since 1.2.0
 */
@ControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
public class ProblemAdvice {

  ProblemAdvice() {}

  /** Takes the exception that was thrown, since the links around a coded error have info too. */
  @ExceptionHandler(CodedException.class)
  ModelAndView renderProblem(Exception thrown, HttpServletRequest request) throws Exception {
    return AdviceHandover.renderOrRethrow(thrown, request);
  }
}
