package dev.errorstarter.internal.input;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/**
 * Reads the violations of Bean Validation in one failure. An interface, since that library is
 * optional.
 */
public interface Constraints {
  /** For an app without Bean Validation. */
  Constraints NONE = new Constraints() {};

  /** Makes the reader for one failure, which remembers what its violations share. */
  @FunctionalInterface
  interface Factory {
    Constraints create(FailureContext context, TargetSecrets secrets);
  }

  /**
   * One broken constraint.
   *
   * @param parameter the index of the method's parameter; -1 in a bean or across parameters
   * @param root the argument or bean that the steps start from
   * @param path the validator's property path, which begins with the method's name if it has one
   * @param violation its code and texts, still without a place
   * @param mayQuoteInput whether a validator may have put the client's text into the message
   */
  record Broken(
      int parameter,
      @Nullable Object root,
      List<PropertyStep> steps,
      String path,
      RequestViolation violation,
      boolean mayQuoteInput) {}

  /** Returns the constraint behind one of Spring's errors, given the way to unwrap that error. */
  default @Nullable Broken of(Function<Class<?>, @Nullable Object> source) {
    return null;
  }

  /** Returns an exception's violations of any bean or argument, but not of a return value. */
  default List<Broken> ofAnyInput(Throwable link) {
    return List.of();
  }

  /** Returns an exception's violations if all are of the handler's own arguments, or else none. */
  default List<Broken> ofArguments(Throwable link, HandlerMethod handler) {
    return List.of();
  }
}
