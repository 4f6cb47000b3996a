package dev.errorstarter;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.SafeText;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Several errors as one, for work that goes on after a failure and reports all failures at its end.
 *
 * <pre>{@code
 * List<Throwable> failures = new ArrayList<>();
 * for (Line line : order.lines()) {
 *   if (!stock.has(line.sku())) {
 *     failures.add(errors.get("OUT_OF_STOCK", Map.of("sku", line.sku())));
 *   }
 * }
 * if (!failures.isEmpty()) {
 *   throw new MultiError(failures);
 * }
 * }</pre>
 *
 * <p>The client gets {@code MULTIPLE_ERRORS}, with a problem for each error in {@code errors}. The
 * status is the one that the errors share, else 400 if all are 4xx, else 500.
 *
 * <p>The errors are also its suppressed exceptions, so stack traces print them in order.
 */
public class MultiError extends CodedException {

  private static final long serialVersionUID = 1L;
  private static final int SUMMARY_LENGTH = 200;

  /** The errors that this one is made of. */
  private final Throwable[] errors;

  /**
   * Creates an error that is made of others.
   *
   * @throws IllegalArgumentException if the list is empty or holds a null
   */
  @SuppressWarnings("this-escape") // only final methods are called on it
  public MultiError(List<? extends Throwable> errors) {
    super(summary(errors));
    this.errors = errors.toArray(Throwable[]::new);
    facts.setCode(Codes.MULTIPLE_ERRORS);
    errors.forEach(this::addSuppressed);
  }

  /** Returns the errors that it is made of, in order, as an unmodifiable list. */
  public final List<Throwable> getErrors() {
    return Collections.unmodifiableList(Arrays.asList(errors));
  }

  private static String summary(List<? extends Throwable> errors) {
    if (errors.isEmpty() || errors.stream().anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException("A MultiError needs at least one error, and no null");
    }
    Throwable first = errors.get(0);
    String message = requireNonNullElse(SafeText.message(first), first.getClass().getName());
    return "first of %d error%s: %s"
        .formatted(
            errors.size(), errors.size() == 1 ? "" : "s", SafeText.clip(message, SUMMARY_LENGTH));
  }

  @Override
  public MultiError withCode(String code) {
    super.withCode(code);
    return this;
  }

  @Override
  public MultiError withName(String name) {
    super.withName(name);
    return this;
  }

  @Override
  public MultiError withInfo(String key, @Nullable Object value) {
    super.withInfo(key, value);
    return this;
  }

  @Override
  public MultiError withInfo(Map<String, ? extends @Nullable Object> info) {
    super.withInfo(info);
    return this;
  }

  @Override
  public MultiError withPrivateInfo(String key, @Nullable Object value) {
    super.withPrivateInfo(key, value);
    return this;
  }

  @Override
  public MultiError withPrivateInfo(Map<String, ? extends @Nullable Object> info) {
    super.withPrivateInfo(info);
    return this;
  }

  /**
   * {@inheritDoc}
   *
   * @since 1.1.0
   */
  @Override
  public MultiError withViolation(Violation violation) {
    super.withViolation(violation);
    return this;
  }

  @Override
  public MultiError withArguments(@Nullable Object @Nullable ... arguments) {
    super.withArguments(arguments);
    return this;
  }

  @Override
  public MultiError withCause(@Nullable Throwable cause) {
    super.withCause(cause);
    return this;
  }

  @Override
  public MultiError withHiddenCause(@Nullable Throwable cause) {
    super.withHiddenCause(cause);
    return this;
  }

  @Override
  public MultiError withExpected(boolean expected) {
    super.withExpected(expected);
    return this;
  }

  @Override
  public MultiError withTransient(boolean transientError) {
    super.withTransient(transientError);
    return this;
  }

  @Override
  public MultiError strict() {
    super.strict();
    return this;
  }
}
