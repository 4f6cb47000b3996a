package dev.errorstarter.servlet.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;

/** Renders the failures of Spring MVC that none of the app's own handlers takes. */
@ControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
public final class ProblemAdvice {

  private final ServletResponder responder;

  public ProblemAdvice(ServletResponder responder) {
    this.responder = responder;
  }

  @ExceptionHandler
  void handle(Throwable error, HttpServletRequest request, HttpServletResponse response)
      throws Throwable {
    if (!render(error, request, response, ServletResponder.Layer.HANDLER)) {
      throw error;
    }
  }

  /** Returns false if the failure is Spring Security's to handle. */
  boolean render(
      Throwable error,
      HttpServletRequest request,
      HttpServletResponse response,
      ServletResponder.Layer layer) {
    return isEndOfEvents(error, response) || responder.respond(error, request, response, layer);
  }

  /** An event stream has no end but its time-out, after which the client connects again. */
  private static boolean isEndOfEvents(Throwable error, HttpServletResponse response) {
    return error instanceof AsyncRequestTimeoutException
        && response.isCommitted()
        && String.valueOf(response.getContentType()).startsWith(MediaType.TEXT_EVENT_STREAM_VALUE);
  }
}
