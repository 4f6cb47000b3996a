package dev.errorstarter.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.client.RemoteResponse;
import dev.errorstarter.internal.json.JsonParsing;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Reads an error response as tolerantly as RFC 9457 asks: whatever the body is, the status stays.
 */
final class ProblemReader {
  private static final int MAX_CODE_LENGTH = 200;
  private static final int DEEPEST_NESTING = 8;
  private static final String MESSAGE = "message";

  private ProblemReader() {}

  static RemoteError read(RemoteResponse response, @Nullable Throwable cause) {
    RemoteProblem problem = new RemoteProblem(response.status());
    problem.retryAfter = retryAfter(response.headers());
    String body = response.text();
    problem.body = body;
    Map<String, ?> members =
        response.members() != null ? response.members() : JsonParsing.wholeMembers(body);
    members.forEach((name, value) -> add(name, value, problem));
    addNestedProblems(members, problem, 0);
    if (members.containsKey("timestamp") && !members.containsKey(Members.TITLE)) {
      // This is Spring Boot's own error body, which has another name for the title.
      problem.title = text(members.get("error"));
    }
    if (problem.detail == null) {
      problem.detail = text(members.get(MESSAGE));
    }
    problem.violations.addAll(RemoteViolations.readInvalidParams(members.get("invalid-params")));
    boolean saysMore =
        !body.isBlank()
            && !(members.entrySet().stream()
                    .allMatch(member -> needsNoExcerpt(member.getKey(), member.getValue(), problem))
                && (response.members() != null || isWholeJsonObject(body)));
    return Frames.startAtCaller(
        new RemoteError(problem.describe(response.request(), saysMore), problem, cause));
  }

  private static void addNestedProblems(Map<?, ?> members, RemoteProblem problem, int depth) {
    for (Object entry :
        depth < DEEPEST_NESTING && members.get(Members.ERRORS) instanceof List<?> entries
            ? entries
            : List.of()) {
      if (entry instanceof Map<?, ?> fields
          && fields.get(Members.STATUS) instanceof Integer status) {
        RemoteProblem nested = new RemoteProblem(status);
        fields.forEach((name, value) -> add(name.toString(), value, nested));
        addNestedProblems(fields, nested, depth + 1);
        problem.members.add(nested);
      }
    }
  }

  /** Tells whether a member was understood, and either is logged anyway or gives no reason. */
  private static boolean needsNoExcerpt(
      String name, @Nullable Object value, RemoteProblem problem) {
    return value == null
        || switch (name) {
          case Members.TYPE,
              Members.TITLE,
              Members.DETAIL,
              Members.INSTANCE,
              Members.ERROR_ID,
              Members.TRACE_ID ->
              value instanceof String;
          case Members.STATUS, Members.ERRNO -> value instanceof Integer;
          case Members.TRANSIENT, Members.TRUNCATED -> value instanceof Boolean;
          case Members.CODE, Members.INFO -> !problem.extensions.containsKey(name);
          case MESSAGE -> value.equals(problem.detail);
          default -> false;
        };
  }

  private static boolean isWholeJsonObject(String body) {
    try {
      return JsonParsing.parse(body.getBytes(UTF_8)) instanceof Map;
    } catch (IllegalArgumentException notJson) {
      return false;
    }
  }

  private static void add(String name, @Nullable Object value, RemoteProblem problem) {
    switch (name) {
      case Members.STATUS -> {}
      case Members.TYPE -> problem.type = requireNonNullElse(uri(value), ProblemTypes.BLANK);
      case Members.TITLE -> problem.title = text(value);
      case Members.DETAIL -> problem.detail = text(value);
      case Members.INSTANCE -> problem.instance = uri(value);
      case Members.ERROR_ID -> problem.errorId = text(value);
      case Members.ERRNO -> problem.errno = value instanceof Integer errno ? errno : null;
      case Members.TRANSIENT ->
          problem.transientError = value instanceof Boolean flag ? flag : null;
      default -> {
        if (!addIfInThisStartersForm(name, value, problem)) {
          problem.extensions.put(name, value);
        }
      }
    }
  }

  /** Other services use these names in other ways; then the member is a foreign extension. */
  private static boolean addIfInThisStartersForm(
      String name, @Nullable Object value, RemoteProblem problem) {
    if (name.equals(Members.CODE)
        && value instanceof String code
        && code.length() <= MAX_CODE_LENGTH
        && !Codes.key(code).isEmpty()) {
      problem.code = code;
      return true;
    } else if (name.equals(Members.INFO) && value instanceof Map<?, ?> info) {
      info.forEach((key, item) -> problem.info.put(key.toString(), item));
      return true;
    }
    return (name.equals(Members.ERRORS) || name.equals("violations"))
        && problem.violations.addAll(RemoteViolations.read(value));
  }

  private static @Nullable Duration retryAfter(HttpHeaders headers) {
    String value = requireNonNullElse(headers.getFirst(HttpHeaders.RETRY_AFTER), "").strip();
    if (value.matches("\\d{1,12}")) {
      return Duration.ofSeconds(Long.parseLong(value));
    }
    Instant until = date(headers, HttpHeaders.RETRY_AFTER);
    if (until == null) {
      return null;
    }
    // The other service's clock may differ from ours, so its own Date is the better "now".
    Duration delay =
        Duration.between(requireNonNullElse(date(headers, HttpHeaders.DATE), Instant.now()), until);
    return delay.isNegative() ? Duration.ZERO : delay;
  }

  private static @Nullable Instant date(HttpHeaders headers, String name) {
    try {
      ZonedDateTime date = headers.getFirstZonedDateTime(name);
      return date != null ? date.toInstant() : null;
    } catch (IllegalArgumentException notADate) {
      return null;
    }
  }

  private static @Nullable String text(@Nullable Object value) {
    return value instanceof String text && !text.isEmpty() ? text : null;
  }

  private static @Nullable URI uri(@Nullable Object value) {
    try {
      return value instanceof String text && !text.isEmpty() ? new URI(text) : null;
    } catch (URISyntaxException notAUri) {
      return null;
    }
  }
}
