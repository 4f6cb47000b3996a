package dev.errorstarter.internal.input;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.web.method.HandlerMethod;

/** Reads Bean Validation's violations. An interface, since Bean Validation is optional. */
public interface Constraints {

  /** For an app without Bean Validation. */
  Constraints NONE = new Constraints() {};

  /**
   * One broken constraint.
   *
   * @param parameter the index of the method's parameter; -1 in a bean or across parameters
   * @param root the argument or bean that the steps start from
   * @param path the validator's property path, which begins with the method's name if it has one
   * @param defaultMessage the validator's own message, without the rejected value
   * @param message gives the text in the client's language, or null if there is only the default
   * @param generic whether the annotation leaves its message at the constraint's default
   */
  record Broken(
      int parameter,
      @Nullable Object root,
      List<PropertyStep> steps,
      String path,
      String code,
      Map<String, Object> attributes,
      String defaultMessage,
      Function<Languages, Translations.@Nullable Text> message,
      boolean generic) {}

  /** Returns all errors of a body whose validation Spring gave up at a map key, or else null. */
  default @Nullable BindingResult validateAgain(BoundBody body) {
    return null;
  }

  /** Returns a reader for the violations of one failure, which may remember what they share. */
  default Constraints forOneFailure() {
    return this;
  }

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
