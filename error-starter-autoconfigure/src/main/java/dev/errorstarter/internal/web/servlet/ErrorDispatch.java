package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.pipeline.write.ResponseFormat;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.web.FailedPages;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Answers the container's dispatch to an error page, which follows each {@code sendError}. It comes
 * before the app's filters, so a secured error path cannot replace the status.
 */
record ErrorDispatch(ServletResponder responder) {

  /**
   * Tells whether an error dispatch starts here. Its type does not say: in a WAR it is a forward,
   * and for a committed response Tomcat makes it an include.
   */
  static boolean startsHere(HttpServletRequest request) {
    if (request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) == null) {
      return request.getDispatcherType() == DispatcherType.ERROR;
    }
    return !RequestErrorState.of(request).inErrorDispatch;
  }

  /**
   * Saves the path and the headers for the error dispatch, in which Jetty has dropped the headers
   * and the path has lost a proxy's prefix.
   */
  static void saveOriginalRequest(HttpServletRequest request, HttpServletResponse response) {
    RequestErrorState state = RequestErrorState.of(request);
    state.path = ServletFailureContext.pathOf(request);
    state.headers = ServletResponses.headersOf(response);
  }

  void answer(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    RequestErrorState state = RequestErrorState.of(request);
    int status =
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
            ? code
            : 500;
    Object cause = request.getAttribute(RequestDispatcher.ERROR_EXCEPTION);
    boolean ownController = responder.app().hasErrorController();
    if (state.answer == null && (cause != null || Statuses.isError(status))) {
      responder.answerError(status, cause, request, response);
    }
    ProblemResponse answer = state.answer;
    if (response.isCommitted() || (answer == null && !ownController)) {
      return;
    }
    state.inErrorDispatch = true;
    try {
      if (answer != null) {
        ServletResponses.restore(state.headers, response);
        ServletResponses.start(answer, response);
        request.setAttribute(RequestDispatcher.ERROR_STATUS_CODE, answer.status());
      }
      if (answer == null || ownController) {
        chain.doFilter(request, response);
      } else if (answer.format() != ResponseFormat.HTML || !showPage(request, response, chain)) {
        ServletResponses.write(answer, request, response);
      }
    } finally {
      state.inErrorDispatch = false;
    }
  }

  /** Lets the container and Boot find and render the app's page, and tells whether there is one. */
  private boolean showPage(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain) {
    if (!responder.app().mayHavePages()) {
      return false;
    }
    int status = response.getStatus();
    Map<String, List<String>> headers = ServletResponses.headersOf(response);
    try {
      ServletResponses.reset(status, headers, response);
      chain.doFilter(request, new NoSendErrorResponse(response));
      if (ServletResponses.isEmpty(response) && !RequestErrorState.of(request).pageReached) {
        // The page was not reached: the error path is secured, or this is MockMvc with no
        // container.
        ServletResponses.reset(status, headers, response);
        responder.app().callErrorPath(request, new NoSendErrorResponse(response));
      }
      if (!ServletResponses.isEmpty(response)) {
        return true;
      }
    } catch (Throwable failure) {
      FailedPages.log(failure);
    }
    if (!response.isCommitted()) {
      ServletResponses.reset(status, headers, response);
    }
    return response.isCommitted();
  }
}
