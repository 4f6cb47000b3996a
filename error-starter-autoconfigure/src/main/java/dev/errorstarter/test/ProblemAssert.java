package dev.errorstarter.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.json.JsonParsing;
import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** Assertions on a problem. The actual value is its body, which every failure shows. */
public final class ProblemAssert extends AbstractAssert<ProblemAssert, String> {
  private final Map<?, ?> problem;

  ProblemAssert(String body) {
    super(body, ProblemAssert.class);
    problem = parse(body);
    check(problem.get(Members.STATUS) instanceof Integer, "a JSON object with a status", null);
  }

  static ProblemAssert of(int status, @Nullable String contentType, byte @Nullable [] bytes) {
    String body = bytes != null ? new String(bytes, UTF_8) : "";
    if (contentType == null || !contentType.startsWith(MediaType.APPLICATION_PROBLEM_JSON_VALUE)) {
      throw new AssertionError(
          "Expected application/problem+json but found a %s with %s, and the body:%n%s"
              .formatted(status, requireNonNullElse(contentType, "no content type"), body));
    }
    return new ProblemAssert(body).hasStatus(status);
  }

  /** The problem has this status. */
  public ProblemAssert hasStatus(int status) {
    return hasMember(Members.STATUS, status);
  }

  /** The problem has this code, spelled as clients get it. */
  public ProblemAssert hasCode(String code) {
    return hasMember(Members.CODE, code);
  }

  /** The problem has this type. */
  public ProblemAssert hasType(String type) {
    return hasMember(Members.TYPE, type);
  }

  /** The problem has this title. */
  public ProblemAssert hasTitle(String title) {
    return hasMember(Members.TITLE, title);
  }

  /** The problem has this detail. */
  public ProblemAssert hasDetail(String detail) {
    return hasMember(Members.DETAIL, detail);
  }

  /** The problem says that a retry may help. */
  public ProblemAssert isTransient() {
    return hasMember(Members.TRANSIENT, true);
  }

  /** The problem does not say that a retry may help. */
  public ProblemAssert isNotTransient() {
    return check(!Boolean.TRUE.equals(problem.get(Members.TRANSIENT)), "transient=false", true);
  }

  /** The problem has a top-level member whose JSON is that of this value. */
  public ProblemAssert hasMember(String name, Object value) {
    return has(name, problem, name, value);
  }

  /** The problem has no top-level member of this name. */
  public ProblemAssert doesNotHaveMember(String name) {
    return check(!problem.containsKey(name), "no " + name, problem.get(name));
  }

  /** The info, nested or flattened, has a value whose JSON is that of this one. */
  public ProblemAssert hasInfo(String key, @Nullable Object value) {
    return has("the info " + key, holderOf(key), key, value);
  }

  /** The info, nested or flattened, does not have this key. */
  public ProblemAssert doesNotHaveInfo(String key) {
    return check(!holderOf(key).containsKey(key), "no info " + key, holderOf(key).get(key));
  }

  /**
   * One of the violations is this.
   *
   * @param place a pointer such as {@code #/email}, or the name of a parameter, header, cookie or
   *     part
   * @param code such as {@code NOT_BLANK}
   */
  public ProblemAssert hasViolation(String place, String code) {
    boolean found =
        problem.get(Members.ERRORS) instanceof List<?> entries
            && entries.stream()
                .anyMatch(
                    entry ->
                        entry instanceof Map<?, ?> members
                            && code.equals(members.get(Members.CODE))
                            && Place.MEMBERS.stream().map(members::get).anyMatch(place::equals));
    return check(found, "the violation " + code + " at " + place, null);
  }

  static String show(@Nullable Object value) {
    return value != null ? new String(JsonEncoder.encode(value), UTF_8) : "none";
  }

  /** Returns the info or, for a key that is flattened, the problem itself. */
  private Map<?, ?> holderOf(String key) {
    Map<?, ?> info = problem.get(Members.INFO) instanceof Map<?, ?> nested ? nested : Map.of();
    return info.containsKey(key) || Members.STANDARD.contains(key) || Members.ADDED.contains(key)
        ? info
        : problem;
  }

  private ProblemAssert has(String what, Map<?, ?> holder, String key, @Nullable Object value) {
    Object wanted = value != null ? JsonLibraries.onClassPath().toPlain(value) : null;
    return check(
        holder.containsKey(key) && MaskedValues.same(wanted, holder.get(key)),
        what + " " + (wanted != null ? show(wanted) : "null"),
        holder.get(key));
  }

  private ProblemAssert check(boolean holds, String expected, @Nullable Object found) {
    if (!holds) {
      throw failure("Expected %s but found %s, in the body:%n%s", expected, show(found), actual);
    }
    return this;
  }

  private static Map<?, ?> parse(String json) {
    try {
      return JsonParsing.parse(json.getBytes(UTF_8)) instanceof Map<?, ?> members
          ? members
          : Map.of();
    } catch (IllegalArgumentException notJson) {
      return Map.of();
    }
  }
}
