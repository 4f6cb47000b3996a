package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.StatusErrors;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.web.BareStatusPolicy;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Answers what leaves the app's filters: a handler's exception that is neither coded nor mapped,
 * exceptions from filters and servlets, responses that end with an error status alone, and the
 * container's error dispatch. It wraps neither the request nor the response.
 */
public final class ProblemFilter implements Filter {

  /** The request attribute that is set while this filter runs. */
  private static final String AROUND = ProblemFilter.class.getName();

  private final ServletResponder responder;
  private final ErrorDispatch errorDispatch;

  public ProblemFilter(ServletResponder responder) {
    this.responder = responder;
    this.errorDispatch = new ErrorDispatch(responder);
  }

  @Override
  public void doFilter(
      ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
      throws IOException, ServletException {
    if (!(servletRequest instanceof HttpServletRequest request
        && servletResponse instanceof HttpServletResponse response)) {
      chain.doFilter(servletRequest, servletResponse);
    } else if (request.getDispatcherType() == DispatcherType.REQUEST
        || request.getDispatcherType() == DispatcherType.ASYNC) {
      request.setAttribute(AROUND, true);
      try {
        catchFailures(request, response, chain);
      } finally {
        request.removeAttribute(AROUND);
        if (!RequestErrorState.awaitsErrorDispatch(request, response)) {
          RequestErrorState.end(request);
        }
      }
    } else if (ErrorDispatch.startsHere(request)) {
      errorDispatch.answer(request, response, chain);
      RequestErrorState.end(request);
    } else {
      chain.doFilter(request, response);
    }
  }

  /** Tells whether this filter will catch what is thrown now. Some MockMvc setups lack it. */
  public static boolean isAround(ServletRequest request) {
    return request.getAttribute(AROUND) != null;
  }

  /** Has the task run once this filter, which must be around, has had its turn to answer. */
  public static void runAtExit(ServletRequest request, Runnable task) {
    RequestErrorState.of(request).atTheEnd = task;
  }

  private void catchFailures(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    try {
      chain.doFilter(request, response);
    } catch (Throwable error) {
      if (!RequestErrorState.isBroken(request)) {
        responder.respondInFilter(error, request, response);
        if (request.isAsyncStarted() && !RequestErrorState.isBroken(request)) {
          request.getAsyncContext().complete();
        }
      }
    }
    if (Statuses.isError(response.getStatus()) && !request.isAsyncStarted()) {
      RequestErrorState state = RequestErrorState.of(request);
      if (state.answer == null) {
        ErrorDispatch.saveOriginalRequest(request, response);
        answerBareStatus(request, response, state);
      }
      if (ServletResponses.MOCKS
          && !responder.app().hasErrorController()
          && MockContainer.takeError(request, response)) {
        errorDispatch.answer(request, response, (sameRequest, sameResponse) -> {});
      }
    }
  }

  private void answerBareStatus(
      HttpServletRequest request, HttpServletResponse response, RequestErrorState state)
      throws IOException {
    BareStatusPolicy.Action action =
        responder
            .bareStatuses()
            .actionFor(responder.bareStatus(response.getStatus(), request, response));
    if (action == BareStatusPolicy.Action.LEAVE_EMPTY || !ServletResponses.isEmpty(response)) {
      return;
    }
    // An outer filter's wrapper may hold a body that the container has not seen yet.
    boolean mayHaveBody =
        response instanceof ServletResponseWrapper && response.getContentType() != null;
    if (action == BareStatusPolicy.Action.SEND_ERROR) {
      response.sendError(response.getStatus());
    } else if (!mayHaveBody) {
      Throwable error =
          StatusErrors.ofEmptyResponse(response.getStatus(), state.headers.entrySet());
      responder.respondInFilter(error, request, response);
    }
  }
}
