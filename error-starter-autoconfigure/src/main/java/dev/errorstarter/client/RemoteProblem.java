package dev.errorstarter.client;

import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.io.Serializable;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an error response says. A member that is missing or has the wrong type is left unset. */
@SuppressWarnings("serial") // the values are what JSON holds
final class RemoteProblem implements Serializable {
  private static final long serialVersionUID = 1L;

  final int status;
  final Map<String, @Nullable Object> info = new LinkedHashMap<>();
  final Map<String, @Nullable Object> extensions = new LinkedHashMap<>();
  final List<RemoteError.Violation> violations = new ArrayList<>();

  /** The entries of "errors" that are problems themselves. */
  final List<RemoteProblem> members = new ArrayList<>();

  String code;
  URI type = ProblemTypes.BLANK;
  @Nullable String title;
  @Nullable String detail;
  @Nullable URI instance;
  @Nullable Integer errno;
  @Nullable String errorId;
  @Nullable Boolean transientError;
  @Nullable Duration retryAfter;

  RemoteProblem(int status) {
    this.status = status;
    this.code = Statuses.code(status);
  }

  boolean isTransient() {
    return transientError != null
        ? transientError
        : retryAfter != null || Statuses.isTransient(status);
  }

  String describe(String request) {
    String text = detail != null ? detail : title;
    return SafeText.oneLine(
        request
            + " answered "
            + status
            + " "
            + code
            + (errorId != null ? " (errorId " + SafeText.clip(errorId, 100) + ")" : "")
            + (text != null ? ": " + SafeText.clip(text, 500) : ""));
  }
}
