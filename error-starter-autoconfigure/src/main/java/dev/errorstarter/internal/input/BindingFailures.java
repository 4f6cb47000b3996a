package dev.errorstarter.internal.input;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.wire.Place;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.InvalidPropertyException;

/** Knows the exceptions that Spring's data binder lets out for a name such as {@code ids[x]}. */
final class BindingFailures {
  private BindingFailures() {}

  /**
   * Returns the place of the name that could not be bound, or null if the link is about something
   * else.
   */
  static @Nullable Place placeOf(Throwable link) {
    if (!(link instanceof InvalidPropertyException
            || link instanceof NumberFormatException
            || link instanceof IndexOutOfBoundsException)
        || !isFromTheBinder(Errors.getRoot(link))) {
      return null;
    }
    return link instanceof InvalidPropertyException invalid
        ? Place.of(Place.PARAMETER, SafeText.clip(invalid.getPropertyName(), 200))
        : Place.SEVERAL;
  }

  /** A getter or constructor of the app's that throws is the server's fault. */
  private static boolean isFromTheBinder(Throwable root) {
    return Arrays.stream(Frames.original(root))
        .map(StackTraceElement::getClassName)
        .takeWhile(
            name ->
                name.startsWith("java.")
                    || name.startsWith("jdk.")
                    || name.startsWith("org.springframework."))
        .anyMatch(
            name -> name.startsWith("org.springframework.web.") && name.endsWith("DataBinder"));
  }
}
