package dev.errorstarter.problem.internal;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.Statuses;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** The names of a problem's members. */
public final class Members {

  public static final String TYPE = "type";
  public static final String TITLE = "title";
  public static final String STATUS = "status";
  public static final String DETAIL = "detail";
  public static final String INSTANCE = "instance";
  public static final String CODE = "code";
  public static final String ERRNO = "errno";
  public static final String INFO = "info";
  public static final String ERRORS = "errors";
  public static final String TRANSIENT = "transient";
  public static final String ERROR_ID = "errorId";
  public static final String TRACE_ID = "traceId";
  public static final String BUGS_URL = "bugsUrl";
  public static final String TRUNCATED = "truncated";
  public static final String DEBUG = "debug";

  /** Those of RFC 9457. */
  public static final Set<String> STANDARD = Set.of(TYPE, TITLE, STATUS, DETAIL, INSTANCE);

  /** Those that this library adds. */
  public static final Set<String> ADDED =
      Set.of(CODE, ERRNO, INFO, ERRORS, TRANSIENT, ERROR_ID, TRACE_ID, BUGS_URL, TRUNCATED, DEBUG);

  private Members() {}

  /** Returns the members of a problem in the order they are sent. */
  public static Map<String, @Nullable Object> of(ProblemDetail problem, boolean flattenInfo) {
    Map<String, @Nullable Object> members = new Envelope();
    members.put(TYPE, requireNonNullElse(problem.getType(), ProblemTypes.BLANK).toASCIIString());
    members.put(TITLE, requireNonNullElse(problem.getTitle(), Statuses.title(problem.getStatus())));
    members.put(STATUS, problem.getStatus());
    if (problem.getDetail() != null) {
      members.put(DETAIL, problem.getDetail());
    }
    if (problem.getInstance() != null) {
      members.put(INSTANCE, problem.getInstance().toASCIIString());
    }
    if (problem.getProperties() != null) {
      members.putAll(problem.getProperties());
    }
    if (flattenInfo && members.get(INFO) instanceof Map<?, ?> info) {
      flatten(info, members);
    }
    return members;
  }

  private static void flatten(Map<?, ?> info, Map<String, @Nullable Object> members) {
    Map<Object, @Nullable Object> nested = new LinkedHashMap<>();
    info.forEach(
        (key, value) -> {
          // A null stays nested too: no member of the problem itself is null.
          if (value == null
              || STANDARD.contains(key)
              || ADDED.contains(key)
              || members.putIfAbsent(key.toString(), value) != null) {
            nested.put(key, value);
          }
        });
    if (nested.isEmpty()) {
      members.remove(INFO);
    } else {
      members.put(INFO, nested);
    }
  }

  /** A map whose keys are ours, so that a violation's "cookie" is not taken for a secret. */
  static final class Envelope extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;
  }
}
