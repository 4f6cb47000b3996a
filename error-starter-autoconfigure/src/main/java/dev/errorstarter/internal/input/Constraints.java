package dev.errorstarter.internal.input;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
   * @param message gives the text in the client's language; null if the validator's first text has
   *     to do
   * @param generic whether that text is the constraint's default, not one chosen for this place
   */
  record Broken(
      int parameter,
      @Nullable Object root,
      List<PropertyStep> steps,
      String code,
      Map<String, Object> attributes,
      String firstMessage,
      Function<Languages, Translations.@Nullable Text> message,
      boolean generic) {}

  /** Returns the constraint behind one of Spring's errors, given the way to unwrap that error. */
  default @Nullable Broken of(Function<Class<?>, @Nullable Object> source) {
    return null;
  }

  /** Returns what a link says of any bean or any method's arguments, but not of a return value. */
  default List<Broken> ofAnyInput(Throwable link) {
    return List.of();
  }

  /** Returns what a link says of the handler's own arguments; nothing for any other method's. */
  default List<Broken> ofArguments(Throwable link, HandlerMethod handler) {
    return List.of();
  }
}
