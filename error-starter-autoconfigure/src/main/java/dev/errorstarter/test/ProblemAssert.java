package dev.errorstarter.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.problem.internal.Members;
import dev.errorstarter.problem.internal.Violation;
import java.util.Objects;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** Assertions on a problem. The actual value is its body, which every failure shows. */
public final class ProblemAssert extends AbstractAssert<ProblemAssert, String> {
  private final JsonNode problem;

  ProblemAssert(String body) {
    super(body, ProblemAssert.class);
    problem = parse(body);
    check(problem.path(Members.STATUS).isInt(), "a JSON object with a status", null);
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
    return doesNotHaveMember(Members.TRANSIENT);
  }

  /** The problem has a top-level member whose JSON is that of this value. */
  public ProblemAssert hasMember(String name, Object value) {
    return has(name, problem.get(name), value);
  }

  /** The problem has no top-level member of this name. */
  public ProblemAssert doesNotHaveMember(String name) {
    return check(!problem.has(name), "no " + name, problem.get(name));
  }

  /** The info, nested or flattened, has a value whose JSON is that of this one. */
  public ProblemAssert hasInfo(String key, @Nullable Object value) {
    return has("the info " + key, info(key), value);
  }

  /** The info, nested or flattened, does not have this key. */
  public ProblemAssert doesNotHaveInfo(String key) {
    return check(info(key) == null, "no info " + key, info(key));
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
        problem
            .path(Members.ERRORS)
            .valueStream()
            .anyMatch(
                entry ->
                    code.equals(entry.path(Members.CODE).stringValue(null))
                        && Violation.PLACES.stream()
                            .anyMatch(
                                member -> place.equals(entry.path(member).stringValue(null))));
    return check(found, "the violation " + code + " at " + place, null);
  }

  private @Nullable JsonNode info(String key) {
    JsonNode nested = problem.path(Members.INFO).get(key);
    return nested != null || Members.STANDARD.contains(key) || Members.ADDED.contains(key)
        ? nested
        : problem.get(key);
  }

  private ProblemAssert has(String what, @Nullable JsonNode found, @Nullable Object value) {
    JsonNode wanted = parse(JsonMapper.shared().writeValueAsString(value));
    return check(
        found != null && wanted.equals(ProblemAssert::compare, found), what + " " + wanted, found);
  }

  private static int compare(JsonNode a, JsonNode b) {
    return a.isNumber() && b.isNumber()
        ? a.decimalValue().compareTo(b.decimalValue())
        : a.equals(b) ? 0 : 1;
  }

  private ProblemAssert check(boolean holds, String expected, @Nullable JsonNode found) {
    if (!holds) {
      throw failure(
          "Expected %s but found %s, in the body:%n%s",
          expected, Objects.toString(found, "none"), actual);
    }
    return this;
  }

  private static JsonNode parse(String json) {
    try {
      return JsonMapper.shared()
          .reader()
          .with(JsonNodeFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .readTree(json);
    } catch (JacksonException notJson) {
      return JsonMapper.shared().missingNode();
    }
  }
}
