package dev.errorstarter.internal.chain;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.Violation;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the library needs of its public types, but users do not. Only their own package can reach
 * those parts, so the one implementation lives there, and {@link CodedException} installs it.
 */
public abstract class Internals {

  private static @Nullable Internals installed;

  protected Internals() {}

  public static Internals get() {
    if (installed == null) {
      try {
        MethodHandles.lookup().ensureInitialized(CodedException.class);
      } catch (IllegalAccessException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
    return requireNonNull(installed);
  }

  public static void install(Internals implementation) {
    installed = implementation;
  }

  /** Returns null only while the error is being created or deserialized. */
  public abstract @Nullable Facts factsOf(CodedException error);

  /** Returns the cause, even if it is hidden. */
  public abstract @Nullable Throwable causeOf(CodedException error);

  public abstract @Nullable Function<Map<String, @Nullable Object>, String> detailFunctionOf(
      ErrorDefinition definition);

  /** Returns a violation at any kind of place, with the property path that Spring gave it. */
  public abstract Violation violationOf(AttachedViolation values, @Nullable String field);

  /**
   * Returns a definition as the registry sees it: what is registered under its code, or under its
   * parent's, overrides it key by key. This is how properties reach a constant.
   */
  public abstract ErrorDefinition resolve(ErrorDefinition definition, ErrorRegistry registry);

  /** Returns where this error should be reported; empty if no URL is set or its function fails. */
  public abstract Optional<String> findBugsUrl(Throwable error, ErrorRegistry registry);

  /**
   * Returns the definition for the database constraint that this link of the whole error has
   * violated, or null.
   */
  public abstract @Nullable ErrorDefinition findByConstraint(
      Throwable link, Throwable whole, ErrorRegistry registry);

  public abstract InterfaceReport check(Class<?> errorInterface, ErrorRegistry registry);

  /**
   * Replaces the layer of the registry that comes from configuration, in one step. The loader adds
   * it to a registry that holds the layer beneath. If anything throws, nothing has changed.
   */
  public abstract void configure(ErrorRegistry registry, Consumer<ErrorRegistry> loader);

  /** Applies {@code errors.stack-traces=unexpected} to the errors that the registry creates. */
  public abstract void skipStacksOfExpectedErrors(ErrorRegistry registry);

  /** Lets the registry match an exception by the coded errors that it stands for. */
  public abstract void setMeanings(
      ErrorRegistry registry, Function<Throwable, List<Throwable>> meanings);
}
