package dev.errorstarter.client;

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
  private static final int LONGEST_CODE = 200;

  private ProblemReader() {}

  static RemoteError read(RemoteResponse reply, @Nullable Throwable cause) {
    RemoteProblem problem = new RemoteProblem(reply.status());
    problem.retryAfter = retryAfter(reply.headers());
    Map<String, @Nullable Object> members = JsonParsing.wholeMembers(reply.text());
    members.forEach((name, value) -> add(name, value, problem));
    for (Object entry :
        members.get(Members.ERRORS) instanceof List<?> entries ? entries : List.of()) {
      if (entry instanceof Map<?, ?> fields
          && fields.get(Members.STATUS) instanceof Integer status) {
        RemoteProblem member = new RemoteProblem(status);
        fields.forEach((name, value) -> add(name.toString(), value, member));
        problem.members.add(member);
      }
    }
    if (members.containsKey("timestamp") && !members.containsKey(Members.TITLE)) {
      // Spring Boot's own error body has other names for these.
      problem.title = text(members.get("error"));
      problem.detail = problem.detail != null ? problem.detail : text(members.get("message"));
    }
    return Frames.startAtCaller(new RemoteError(reply.request(), problem, cause));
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
        if (!addOurs(name, value, problem)) {
          problem.extensions.put(name, value);
        }
      }
    }
  }

  /** Other services use these names in other ways; then the member is a foreign extension. */
  private static boolean addOurs(String name, @Nullable Object value, RemoteProblem problem) {
    if (name.equals(Members.CODE)
        && value instanceof String code
        && code.length() <= LONGEST_CODE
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
