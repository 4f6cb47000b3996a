package dev.errorstarter.internal.servlet;

import dev.errorstarter.internal.decide.Decision;
import dev.errorstarter.internal.write.ProblemResponse;
import jakarta.servlet.ServletRequest;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one dispatch of a request leaves for the next. A plain success has none. */
final class RequestNotes {
  private static final String ATTRIBUTE = RequestNotes.class.getName();

  /** The answer that was made and reported; the error dispatch may still have to send it. */
  @Nullable ProblemResponse answer;

  /** A handler's failure that was left to Spring Security. */
  @Nullable Decision refusal;

  @Nullable Throwable failedLogin;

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

  static @Nullable RequestNotes find(ServletRequest request) {
    return (RequestNotes) request.getAttribute(ATTRIBUTE);
  }

  static RequestNotes of(ServletRequest request) {
    RequestNotes notes = find(request);
    if (notes == null) {
      notes = new RequestNotes();
      request.setAttribute(ATTRIBUTE, notes);
    }
    return notes;
  }

  static boolean isBroken(ServletRequest request) {
    RequestNotes notes = find(request);
    return notes != null && notes.broken;
  }
}
