package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import jakarta.servlet.ServletRequest;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the starter knows of a failed request, kept in a request attribute from one dispatch to the
 * next.
 */
final class RequestErrorState {
  private static final String ATTRIBUTE = RequestErrorState.class.getName();

  /** The answer that was made and reported; the error dispatch may still have to send it. */
  @Nullable ProblemResponse answer;

  /** The failure of a handler that was thrown on, for a filter to answer. */
  @Nullable Decision passedToFilters;

  /**
   * The failure of a handler that was thrown on because {@code errors.pass-to-filters} names it.
   */
  @Nullable Exception rethrownByProperty;

  /** The values for WWW-Authenticate, if the answer turns out to be a 401 that has none. */
  List<String> challenges = List.of();

  /** The failure that the advice may answer, while Spring looks for an exception handler. */
  @Nullable AdviceHandover adviceHandover;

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

  static boolean isBroken(ServletRequest request) {
    RequestErrorState state = find(request);
    return state != null && state.broken;
  }
}
