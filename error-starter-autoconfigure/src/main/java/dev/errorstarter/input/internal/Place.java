package dev.errorstarter.input.internal;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.problem.internal.Violation;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in the request, as the client wrote it.
 *
 * @param member pointer, parameter, header, cookie or part
 * @param name null for several parameters at once
 * @param inside the pointer within a part that holds JSON, or an empty string
 */
record Place(String member, @Nullable String name, String inside) {

  static final Place SEVERAL = new Place(Violation.PARAMETER, null, "");

  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  static Place of(String member, String name) {
    return new Place(member, name, "");
  }

  /** Returns a key by which places sort as people expect: line 2 before line 10. */
  String sortKey() {
    return INDEX
        .matcher(member + " " + requireNonNullElse(name, "") + inside)
        .replaceAll(index -> "0".repeat(9 - index.group().length()) + index.group());
  }
}
