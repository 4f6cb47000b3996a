package dev.errorstarter.client;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.RemoteLink;
import dev.errorstarter.internal.client.RemoteResponse;
import java.io.Serializable;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A failure that another service reported. {@link #getCode()}, {@link #getInfo()} and {@link
 * #isTransient()} are that service's, so the chain tools and matchers understand it. Where it sent
 * no code, the code is the name of its status.
 *
 * <p>Nothing of it reaches this app's clients unless it is {@link #passOn() passed on}. Uncaught,
 * it is a 502 {@code UPSTREAM_ERROR}. Get one from {@link RemoteErrors}.
 */
public final class RemoteError extends CodedException implements RemoteLink {
  private static final long serialVersionUID = 1L;

  /** The response, as far as it could be read. */
  private final RemoteProblem problem;

  /**
   * One bad value of the request that was sent.
   *
   * @param place what {@code name} is: {@code pointer}, {@code parameter}, {@code header}, {@code
   *     cookie} or {@code part}; {@code field} if the service does not say; null if there is no
   *     name
   * @param name the pointer, or the name of the value
   * @param code what is wrong, such as {@code NOT_BLANK}
   * @param detail what is wrong, in words
   * @param info the values that came with it, such as {@code min} and {@code max}; unmodifiable
   */
  public record Violation(
      @Nullable String place,
      @Nullable String name,
      @Nullable String code,
      @Nullable String detail,
      Map<String, @Nullable Object> info)
      implements Serializable {
    /**
     * Creates a violation. Null is no info, which is what errors that were stored before 2.0 have.
     */
    public Violation(
        @Nullable String place,
        @Nullable String name,
        @Nullable String code,
        @Nullable String detail,
        @Nullable Map<String, @Nullable Object> info) {
      this.place = place;
      this.name = name;
      this.code = code;
      this.detail = detail;
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      if (info != null) {
        copy.putAll(info);
      }
      this.info = Collections.<String, @Nullable Object>unmodifiableMap(copy);
    }

    /** Creates a violation without info. */
    public Violation(
        @Nullable String place,
        @Nullable String name,
        @Nullable String code,
        @Nullable String detail) {
      this(place, name, code, detail, null);
    }
  }

  RemoteError(String message, RemoteProblem problem, @Nullable Throwable cause) {
    super(message, cause);
    this.problem = problem;
    Facts facts = Facts.of(this);
    facts.setCode(problem.code);
    facts.setTransient(problem.isTransient());
    facts.putInfo(problem.info);
  }

  /** Returns the HTTP status of the response, whatever its body says. */
  public int getStatusCode() {
    return problem.status;
  }

  /** Returns the problem type as it was sent; {@code about:blank} if there was none. */
  public URI getType() {
    return problem.type;
  }

  /** Returns the title, or null. */
  public @Nullable String getTitle() {
    return problem.title;
  }

  /** Returns the detail, or else a top-level {@code message}, or null. */
  public @Nullable String getDetail() {
    return problem.detail;
  }

  /** Returns the instance, or null. */
  public @Nullable URI getInstance() {
    return problem.instance;
  }

  /** Returns the number that came with the code, or null. */
  public @Nullable Integer getErrno() {
    return problem.errno;
  }

  /** Returns the id under which the other service logged the failure, or null. */
  public @Nullable String getErrorId() {
    return problem.errorId;
  }

  /** Returns how long to wait before a retry, counted from the response, or null. */
  public @Nullable Duration getRetryAfter() {
    return problem.retryAfter;
  }

  /** Returns the violations, unmodifiable. */
  public List<Violation> getViolations() {
    return Collections.unmodifiableList(problem.violations);
  }

  /**
   * Returns an info value as a {@code Long}, a {@code UUID}, a {@code LocalDate}, an enum or the
   * like, or null if there is none. Dates and times are read in their ISO form.
   *
   * @throws IllegalArgumentException if the value is not of that type
   * @since 2.0.0
   */
  public <T> @Nullable T getInfo(String key, Class<T> type) {
    return InfoValues.convert(key, problem.info.get(key), type);
  }

  /**
   * Returns the errors that a {@code MULTIPLE_ERRORS} holds, each with its own code and info; none
   * for another error.
   *
   * @since 2.0.0
   */
  public List<RemoteError> getErrors() {
    return problem.members.stream()
        .map(
            member ->
                new RemoteError(
                    member.describe(RemoteResponse.UNKNOWN_REQUEST, false), member, null))
        .toList();
  }

  /** Returns the members that this starter does not define, and {@code traceId}, unmodifiable. */
  public Map<String, @Nullable Object> getExtensions() {
    return Collections.unmodifiableMap(problem.extensions);
  }

  /**
   * Returns the body as it was received, up to its first 256 KB, or an empty string if there was
   * none. It is not masked. For a gRPC call, it is the status and its details as JSON.
   *
   * @since 1.2.0
   */
  public String getBody() {
    return problem.body != null ? problem.body : "";
  }

  /**
   * Returns an error to throw that gives this app's client the other service's status, code, title,
   * detail, info, violations and retry advice. Its instance, ids and extensions are not passed on.
   */
  public ErrorWithStatusCode passOn() {
    return Frames.startAtCaller(new PassedOn(problem).withHiddenCause(this));
  }
}
