package dev.errorstarter.client;

import dev.errorstarter.internal.masking.SecretsInText;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Secrets;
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

  private static final int MAX_TEXT_LENGTH = 500;
  private static final int MAX_EXCERPT_LENGTH = 1000;

  final int status;
  final Map<String, @Nullable Object> info = new LinkedHashMap<>();
  final Map<String, @Nullable Object> extensions = new LinkedHashMap<>();
  final List<RemoteError.Violation> violations = new ArrayList<>();

  /** The entries of "errors" that are problems themselves. Stored errors use this field's name. */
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

  /** It is null in a nested problem, and in one that was stored before the body was kept. */
  @Nullable String body;

  RemoteProblem(int status) {
    this.status = status;
    this.code = Statuses.code(status);
  }

  boolean isTransient() {
    return transientError != null
        ? transientError
        : retryAfter != null || Statuses.isTransient(status);
  }

  /** Returns the message of the remote error. It may end with an excerpt of the body. */
  String describe(String request, boolean withExcerpt) {
    String text = detail != null ? detail : title;
    return SafeText.oneLine(
        request
            + " answered "
            + status
            + " "
            + code
            + (errorId != null ? " (errorId " + SafeText.clip(errorId, 100) + ")" : "")
            + (text != null ? ": " + SafeText.clip(text, MAX_TEXT_LENGTH) : "")
            + (withExcerpt && body != null ? "; body: " + excerptOf(body) : ""));
  }

  /**
   * Masks more than it keeps, so that the cut cannot make a secret unrecognizable. The log entry is
   * masked again, with the app's own secret words.
   */
  private static String excerptOf(String body) {
    String start = SafeText.clip(body.strip().replaceAll("\\s+", " "), 4 * MAX_EXCERPT_LENGTH);
    return SafeText.clip(SecretsInText.mask(start, Secrets.DEFAULT), MAX_EXCERPT_LENGTH);
  }
}
