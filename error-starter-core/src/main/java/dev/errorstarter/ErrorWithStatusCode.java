package dev.errorstarter;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.text.Statuses;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An error that decides the response: its status, its code and, with its own message, the detail.
 *
 * <p>Most come from a definition, by way of the {@link ErrorRegistry} bean:
 *
 * <pre>{@code
 * throw errors.get("ORDER_NOT_FOUND", Map.of("orderId", id));
 * }</pre>
 *
 * <p>One that is needed in a single place can do without a definition:
 *
 * <pre>{@code
 * throw new ErrorWithStatusCode(503, "The bank does not answer", timeout)
 *     .withCode("BANK_BUSY")
 *     .withInfo("orderId", id)
 *     .withRetryAfter(Duration.ofSeconds(30));
 * }</pre>
 *
 * <p>The client gets the message as {@code detail}, also with status 500, and the public info of
 * the whole chain as {@code info}. It never gets the message of a cause. The {@code with…} methods
 * change the error, so do not keep one in a constant: see {@link CodedException}.
 */
public class ErrorWithStatusCode extends CodedException {

  private static final long serialVersionUID = 1L;

  /**
   * Creates an error with status 500.
   *
   * @param message plain text, which the client sees
   */
  public ErrorWithStatusCode(@Nullable String message) {
    this(500, message);
  }

  /**
   * Creates an error with a status.
   *
   * @param status from 400 to 599; any other becomes 500, with a complaint attached
   * @param message plain text, which the client sees
   */
  public ErrorWithStatusCode(int status, @Nullable String message) {
    this(status, message, null);
  }

  /**
   * Creates an error with a status and a cause.
   *
   * @param status from 400 to 599; any other becomes 500, with a complaint attached
   * @param message plain text, which the client sees
   * @param cause the failure beneath this one; the client does not see its message
   * @since 1.1.0
   */
  @SuppressWarnings("this-escape") // only final methods are called on it
  public ErrorWithStatusCode(int status, @Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
    facts.setStatus(Statuses.isError(status) ? status : 500);
    if (facts.status() != status) {
      Complaint.about(this, "Status " + status + " is not from 400 to 599, so 500 is used", null);
    }
  }

  /**
   * For a subclass built on a definition, whose constructor or {@link ErrorRegistry#registerFactory
   * registry} then adds the info.
   */
  protected ErrorWithStatusCode(ErrorDefinition definition) {
    super(null, null, definition.original == null);
    facts.setDefinition(requireNonNullElse(definition.original, definition));
  }

  /** For a subclass built on a definition. The definition's required info is checked. */
  @SuppressWarnings("this-escape") // only final methods are called on it
  protected ErrorWithStatusCode(
      ErrorDefinition definition, Map<String, ? extends @Nullable Object> info) {
    this(definition);
    facts.putInfo(info);
    CompletenessCheck.checkRequiredInfo(this, definition);
  }

  /** Adds a response header. Characters that a header cannot hold are replaced by spaces. */
  public ErrorWithStatusCode withHeader(String name, String value) {
    facts.addHeader(name, value);
    return this;
  }

  /** Sends {@code Retry-After}, in seconds rounded up, and marks the error as transient. */
  public ErrorWithStatusCode withRetryAfter(Duration delay) {
    facts.setRetryAfter(delay);
    return this;
  }

  /** Returns the HTTP status. */
  public final int getStatusCode() {
    return facts.effectiveStatus();
  }

  /**
   * Returns the number of this error's definition, or null if it has none or was given another
   * code.
   */
  public final @Nullable Integer getErrno() {
    ErrorDefinition definition = facts.definition();
    return definition != null && facts.code() == null ? definition.getErrno() : null;
  }

  @Override
  public ErrorWithStatusCode withCode(String code) {
    super.withCode(code);
    return this;
  }

  @Override
  public ErrorWithStatusCode withName(String name) {
    super.withName(name);
    return this;
  }

  @Override
  public ErrorWithStatusCode withInfo(String key, @Nullable Object value) {
    super.withInfo(key, value);
    return this;
  }

  @Override
  public ErrorWithStatusCode withInfo(Map<String, ? extends @Nullable Object> info) {
    super.withInfo(info);
    return this;
  }

  @Override
  public ErrorWithStatusCode withPrivateInfo(String key, @Nullable Object value) {
    super.withPrivateInfo(key, value);
    return this;
  }

  @Override
  public ErrorWithStatusCode withPrivateInfo(Map<String, ? extends @Nullable Object> info) {
    super.withPrivateInfo(info);
    return this;
  }

  /**
   * {@inheritDoc}
   *
   * @since 1.1.0
   */
  @Override
  public ErrorWithStatusCode withViolation(Violation violation) {
    super.withViolation(violation);
    return this;
  }

  @Override
  public ErrorWithStatusCode withArguments(@Nullable Object @Nullable ... arguments) {
    super.withArguments(arguments);
    return this;
  }

  @Override
  public ErrorWithStatusCode withCause(@Nullable Throwable cause) {
    super.withCause(cause);
    return this;
  }

  @Override
  public ErrorWithStatusCode withHiddenCause(@Nullable Throwable cause) {
    super.withHiddenCause(cause);
    return this;
  }

  @Override
  public ErrorWithStatusCode withExpected(boolean expected) {
    super.withExpected(expected);
    return this;
  }

  @Override
  public ErrorWithStatusCode withTransient(boolean transientError) {
    super.withTransient(transientError);
    return this;
  }

  @Override
  public ErrorWithStatusCode strict() {
    super.strict();
    return this;
  }
}
