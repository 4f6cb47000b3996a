package dev.errorstarter.internal.wire;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** The names of a problem's members, and the problem as a map of them, for encoders and pages. */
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

  /** The members that RFC 9457 defines. */
  public static final Set<String> STANDARD = Set.of(TYPE, TITLE, STATUS, DETAIL, INSTANCE);

  /** The members that this library adds. */
  public static final Set<String> ADDED =
      Set.of(CODE, ERRNO, INFO, ERRORS, TRANSIENT, ERROR_ID, TRACE_ID, BUGS_URL, TRUNCATED, DEBUG);

  private Members() {}

  /** Returns the members in the order in which they are sent. Their values are not copied. */
  public static Map<String, @Nullable Object> of(ProblemDetail problem) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put(TYPE, requireNonNull(problem.getType()).toASCIIString());
    members.put(TITLE, problem.getTitle());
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
    return members;
  }

  /** Returns a copy that its receiver may change at any depth. */
  public static ProblemDetail copyOf(ProblemDetail problem) {
    return toProblemDetail(of(problem));
  }

  /** Returns a copy of the members that its receiver may change. */
  public static ProblemDetail toProblemDetail(Map<String, @Nullable Object> members) {
    ProblemDetail problem = ProblemDetail.forStatus(statusOf(members));
    members.forEach(
        (name, value) -> {
          switch (name) {
            case STATUS -> {}
            case TYPE -> problem.setType(URI.create(String.valueOf(value)));
            case TITLE -> problem.setTitle((String) value);
            case DETAIL -> problem.setDetail((String) value);
            case INSTANCE -> problem.setInstance(URI.create(String.valueOf(value)));
            default -> problem.setProperty(name, copy(value, text -> text));
          }
        });
    return problem;
  }

  /** Returns the one text for a transport that has room for no more: the detail, else the title. */
  public static String summaryOf(Map<String, @Nullable Object> members) {
    return Objects.toString(members.getOrDefault(DETAIL, members.get(TITLE)), "");
  }

  public static int statusOf(Map<String, @Nullable Object> members) {
    return (Integer) requireNonNull(members.get(STATUS));
  }

  /** Copies a plain value at every depth, with each string changed. */
  public static @Nullable Object copy(@Nullable Object value, UnaryOperator<String> change) {
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(String.valueOf(key), copy(item, change)));
      return copy;
    } else if (value instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>();
      list.forEach(item -> copy.add(copy(item, change)));
      return copy;
    }
    return value instanceof String text ? change.apply(text) : value;
  }

  /** Returns the members with each info key that collides with nothing at the top level. */
  public static Map<String, @Nullable Object> flattened(Map<String, @Nullable Object> original) {
    if (!(original.get(INFO) instanceof Map<?, ?> info)) {
      return original;
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>(original);
    Map<Object, @Nullable Object> nested = new LinkedHashMap<>();
    info.forEach(
        (key, value) -> {
          if (value == null
              || STANDARD.contains(key)
              || ADDED.contains(key)
              || members.containsKey(key)) {
            nested.put(key, value);
          } else {
            members.put(key.toString(), value);
          }
        });
    if (nested.isEmpty()) {
      members.remove(INFO);
    } else {
      members.put(INFO, nested);
    }
    return members;
  }
}
