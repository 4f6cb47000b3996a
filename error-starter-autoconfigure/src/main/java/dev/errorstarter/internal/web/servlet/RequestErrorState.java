package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import jakarta.servlet.ServletRequest;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one dispatch of a request leaves for the next. A plain success has none. */
final class RequestErrorState {
  private static final String ATTRIBUTE = RequestErrorState.class.getName();

  /** The answer that was made and reported; the error dispatch may still have to send it. */
  @Nullable ProblemResponse answer;

  /** The failure of a handler that was thrown on, for a filter to answer. */
  @Nullable Decision passedToFilters;

  /** The failure that the advice may answer, while Spring looks for an exception handler. */
  @Nullable AdviceHandover adviceHandover;

  /** The path and the headers at the end of the request. A container changes both for an error. */
  @Nullable String path;

  Map<String, List<String>> headers = Map.of();

  /** The Content-Encoding that was set before the handler ran. */
  @Nullable String filtersEncoding;

  /** A failure came after the response began, so the transfer must break. */
  boolean broken;

  boolean timedOut;
  boolean inErrorDispatch;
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
