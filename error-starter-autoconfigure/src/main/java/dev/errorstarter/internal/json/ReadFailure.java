package dev.errorstarter.internal.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a JSON library could not read a body, without any of that library's words. */
public sealed interface ReadFailure {
  /** The document as a whole cannot be parsed. The line is 0 if it is not known. */
  record Malformed(int line, int column) implements ReadFailure {}

  /**
   * One value cannot be bound.
   *
   * @param path the names and indexes that lead to it
   * @param type what it was to become, if that is known
   * @param pattern the date format of its property
   * @param text what the client wrote, if that is known; it is never sent
   */
  record BadValue(
      List<String> path,
      Reason reason,
      @Nullable Class<?> type,
      @Nullable String pattern,
      @Nullable String text)
      implements ReadFailure {}

  /** What is wrong with a value. */
  enum Reason {
    MISSING,
    UNKNOWN_PROPERTY,
    UNKNOWN_SUBTYPE,
    OUT_OF_RANGE,
    WRONG_KEY,
    WRONG_TYPE
  }
}
