package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.ValueText;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a placeholder such as {@code {exception.capacity}} reads of a mapped exception. */
public final class ExceptionGetters {

  public static final String PREFIX = ValueText.EXCEPTION;

  /** The placeholder for the message, which is read under stricter rules than a getter. */
  public static final String MESSAGE = PREFIX + "message";

  private static final Pattern ONE_PLACEHOLDER = Pattern.compile("\\{(exception\\.[^{},]+)}");

  private ExceptionGetters() {}

  /**
   * Returns the public {@code getX()}, {@code isX()} or {@code x()} for {@code exception.x}, or
   * null. The methods of {@link Throwable} do not count, since they show stacks and causes.
   */
  public static @Nullable Method find(Class<?> exception, String placeholder) {
    String property = placeholder.substring(PREFIX.length());
    String capitalized =
        property.isEmpty() ? "" : Character.toUpperCase(property.charAt(0)) + property.substring(1);
    for (String name : List.of("get" + capitalized, "is" + capitalized, property)) {
      Method getter = publicMethod(exception, name);
      if (getter != null
          && publicMethod(Throwable.class, name) == null
          && getter.getReturnType() != void.class
          && !Modifier.isStatic(getter.getModifiers())) {
        return getter;
      }
    }
    return null;
  }

  /** Returns the name in a default that is just one such placeholder, or null for any other. */
  public static @Nullable String wholePlaceholderOf(@Nullable Object defaultValue) {
    Matcher placeholder =
        defaultValue instanceof String text ? ONE_PLACEHOLDER.matcher(text) : null;
    return placeholder != null && placeholder.matches() ? placeholder.group(1) : null;
  }

  private static @Nullable Method publicMethod(Class<?> type, String name) {
    try {
      return type.getMethod(name);
    } catch (NoSuchMethodException absent) {
      return null;
    }
  }
}
