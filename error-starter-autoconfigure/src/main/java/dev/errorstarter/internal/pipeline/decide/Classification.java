package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.internal.client.FailedCalls;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link ExceptionClassifier} says about a link. The definition supplies the rest.
 *
 * @param code the code, or null for the name of the status
 * @param status the status, or 0 for that of the code's definition
 * @param wrapped failures that may be the real reason, such as those of converters
 * @param needsToBeOutermost whether this counts only if the link is the failure itself, with
 *     nothing but wrappers and added context around it
 */
public record Classification(
    @Nullable String code,
    int status,
    Role role,
    @Nullable DefaultDetail defaultDetail,
    ErrorResponseContent errorResponse,
    List<RequestViolation> violations,
    List<Throwable> wrapped,
    MappingPolicy mappingPolicy,
    boolean needsToBeOutermost) {

  /** The classification of a link that no classifier knows. */
  public static final Classification NONE = of(null, 0);

  /** Says that a link only wraps the failure, so that no later classifier takes it for one. */
  public static final Classification WRAPPER = of(0, Role.WRAPPER);

  /** How the steps treat the link. */
  public enum Role {
    /** An ordinary failure. */
    PLAIN,
    /** The link says nothing by itself, and the search goes on with its cause. */
    WRAPPER,
    /** The link is unknown, but if the app maps it to a 4xx, its violations are sent. */
    ONLY_IF_MAPPED,

    /** The request could not be read. A known cause, such as a converter's coded error, wins. */
    BAD_INPUT,
    /** Bad input that may as well be a bug of the app's, so the log tells of it. */
    DOUBTFUL_INPUT,
    /** From a handler, the failure is thrown on, since a filter chooses the response for it. */
    FOR_FILTERS,
    /**
     * A rate limiter or a circuit breaker did its job. That is expected, although it may be a 5xx.
     */
    REJECTED_BY_LIMITER,
    /** The work took too long, and may still go through. It is a 503 that invites no retry. */
    TIMED_OUT,
    /** The client has closed the connection, so nobody would read a response. */
    CLIENT_DISCONNECTED;

    public boolean isBadInput() {
      return this == BAD_INPUT || this == DOUBTFUL_INPUT;
    }
  }

  /**
   * The detail that a framework suggests. One that the app has configured or translated replaces
   * it, and may use the values as placeholders.
   */
  public record DefaultDetail(String text, Map<String, Object> values) {}

  public static Classification of(@Nullable String code, int status) {
    return new Classification(
        code,
        status,
        Role.PLAIN,
        null,
        ErrorResponseContent.NONE,
        List.of(),
        List.of(),
        MappingPolicy.DEFAULT,
        false);
  }

  public static Classification of(int status, Role role) {
    return of(null, status).as(role);
  }

  /** Returns the classification of a request with these bad values. */
  public static Classification of(List<RequestViolation> violations, Throwable... wrapped) {
    return new Classification(
        Codes.VALIDATION_FAILED,
        0,
        Role.BAD_INPUT,
        null,
        ErrorResponseContent.NONE,
        violations,
        List.of(wrapped),
        MappingPolicy.FOR_VIOLATIONS,
        false);
  }

  /** Returns the classification of a call to another service that failed with this exception. */
  public static Classification ofFailedCall(Throwable link) {
    return of(Codes.UPSTREAM_ERROR, FailedCalls.hasTimedOut(link) ? 504 : 0);
  }

  /** Returns this classification for a link that counts only as the failure itself. */
  public Classification ifOutermost() {
    return new Classification(
        code, status, role, defaultDetail, errorResponse, violations, wrapped, mappingPolicy, true);
  }

  public Classification wrapping(List<Throwable> reasons) {
    return new Classification(
        code,
        status,
        role,
        defaultDetail,
        errorResponse,
        violations,
        reasons,
        mappingPolicy,
        needsToBeOutermost);
  }

  public Classification as(Role other) {
    return new Classification(
        code,
        status,
        other,
        defaultDetail,
        errorResponse,
        violations,
        wrapped,
        mappingPolicy,
        needsToBeOutermost);
  }

  public Classification withDefaultDetail(String text, Map<String, Object> values) {
    return new Classification(
        code,
        status,
        role,
        new DefaultDetail(text, values),
        errorResponse,
        violations,
        wrapped,
        mappingPolicy,
        needsToBeOutermost);
  }

  public Classification with(ErrorResponseContent content) {
    return new Classification(
        code,
        status,
        role,
        defaultDetail,
        content,
        violations,
        wrapped,
        mappingPolicy,
        needsToBeOutermost);
  }

  public Classification with(MappingPolicy policy) {
    return new Classification(
        code,
        status,
        role,
        defaultDetail,
        errorResponse,
        violations,
        wrapped,
        policy,
        needsToBeOutermost);
  }
}
