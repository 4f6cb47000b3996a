package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.text.Statuses;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the starter knows of a failed request, kept in a request attribute from one dispatch to the
 * next.
 */
final class RequestErrorState {
  private static final String ATTRIBUTE = RequestErrorState.class.getName();

  /** The name is spelled out, since Spring MVC may be absent. */
  private static final String RESOLVED =
      "org.springframework.web.servlet.DispatcherServlet.EXCEPTION";

  /** What is to run once the failure has its answer, or will get none from the starter. */
  @Nullable Runnable atTheEnd;

  /** The answer that was made and reported; the error dispatch may still have to send it. */
  @Nullable ProblemResponse answer;

  /** The failure of a handler that is on its way out through the filters. */
  @Nullable PassedFailure passed;

  /** The exception by which the container is to choose the error page. */
  @Nullable Throwable errorForPage;

  /** The values for WWW-Authenticate, if the answer turns out to be a 401 that has none. */
  List<String> challenges = List.of();

  /** The path and the headers at the end of the request. A container changes both for an error. */
  @Nullable String path;

  Map<String, List<String>> headers = Map.of();

  /** The Content-Encoding that was set before the handler ran. */
  @Nullable String filtersEncoding;

  /** A failure came after the response began, so the transfer must break. */
  boolean broken;

  /** An async handler has timed out. */
  boolean timedOut;

  /** The starter is answering the container's error dispatch. */
  boolean inErrorDispatch;

  /** The error dispatch got past the app's filters, to a handler. */
  boolean pageReached;

  static @Nullable RequestErrorState find(ServletRequest request) {
    return (RequestErrorState) request.getAttribute(ATTRIBUTE);
  }

  static RequestErrorState of(ServletRequest request) {
    RequestErrorState state = find(request);
    if (state == null) {
      state = new RequestErrorState();
      request.setAttribute(ATTRIBUTE, state);
    }
    return state;
  }

  /** Tells whether a filter has answered the passed failure with sendError. */
  static boolean awaitsErrorDispatch(ServletRequest request, HttpServletResponse response) {
    RequestErrorState state = find(request);
    return state != null
        && state.answer == null
        && state.answeredByFilter(request) != null
        && response.isCommitted()
        && Statuses.isError(response.getStatus())
        && response.getContentType() == null;
  }

  static void end(ServletRequest request) {
    RequestErrorState state = find(request);
    if (state != null && state.atTheEnd != null) {
      state.atTheEnd.run();
    }
  }

  static boolean isBroken(ServletRequest request) {
    RequestErrorState state = find(request);
    return state != null && state.broken;
  }

  /** Returns the passed failure if it is one that a filter chooses the response for. */
  @Nullable Decision awaitedByFilter() {
    return passed != null && passed.decision().role() == Classification.Role.FOR_FILTERS
        ? passed.decision()
        : null;
  }

  /**
   * Returns the passed failure that a filter's sendError is the answer to, so that the log gets
   * both. One that the app has listed for its filters, or that its resolver took, is dealt with.
   */
  @Nullable Decision answeredByFilter(ServletRequest request) {
    return passed != null && passed.problem() != null && request.getAttribute(RESOLVED) == null
        ? passed.decision()
        : awaitedByFilter();
  }

  /** Runs the task with the context that the handler had, if its failure has passed the filters. */
  void inHandlerContext(Runnable task) {
    if (passed != null) {
      passed.handlerContext().execute(task);
    } else {
      task.run();
    }
  }

  List<String> header(String name) {
    return headers.getOrDefault(name, List.of());
  }
}
