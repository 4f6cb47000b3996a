package dev.errorstarter.internal.decide;

import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Recognizer} makes of a link. What it leaves open comes from the definition.
 *
 * @param code null for the name of the status
 * @param status 0 for the definition's
 * @param wrapped failures that the link holds beside its cause, such as those of converters
 */
public record Meaning(
    @Nullable String code,
    int status,
    Role role,
    @Nullable DefaultDetail defaultDetail,
    CarriedProblem own,
    List<RequestViolation> violations,
    List<Throwable> wrapped) {
  /** Of a link that no recognizer knows. */
  public static final Meaning NONE = of(null, 0);

  /** How the steps treat the link. */
  public enum Role {
    PLAIN,
    /** A framework's wrapper around a failure to read the request: a known cause beats it. */
    BAD_INPUT,
    /** Spring Security chooses between 401, 403 and a login redirect, so this must reach it. */
    SECURITY,
    /** A limiter or a circuit breaker did its job: expected, although it may be a 5xx. */
    TURNED_AWAY,
    /** Nobody is there to read a response. */
    CLIENT_LEFT
  }

  /**
   * A framework's words. A configured or translated detail replaces them, and may use the values.
   */
  public record DefaultDetail(String text, Map<String, Object> values) {}

  public static Meaning of(@Nullable String code, int status) {
    return new Meaning(code, status, Role.PLAIN, null, CarriedProblem.NONE, List.of(), List.of());
  }

  public static Meaning of(int status, Role role) {
    return of(null, status).as(role);
  }

  /** Returns the meaning of a request with these bad values. */
  public static Meaning of(List<RequestViolation> violations, Throwable... wrapped) {
    return new Meaning(
        Codes.VALIDATION_FAILED,
        0,
        Role.BAD_INPUT,
        null,
        CarriedProblem.NONE,
        violations,
        List.of(wrapped));
  }

  public Meaning as(Role other) {
    return new Meaning(code, status, other, defaultDetail, own, violations, wrapped);
  }

  public Meaning withDefaultDetail(String text, Map<String, Object> values) {
    return new Meaning(
        code, status, role, new DefaultDetail(text, values), own, violations, wrapped);
  }

  public Meaning with(CarriedProblem problem) {
    return new Meaning(code, status, role, defaultDetail, problem, violations, wrapped);
  }
}
