package dev.errorstarter;

import dev.errorstarter.internal.chain.AttachedViolation;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.UriReferences;
import org.jspecify.annotations.Nullable;

/**
 * One bad value of a request that the app's own code found, for {@link
 * CodedException#withViolation}. Immutable.
 *
 * <pre>{@code
 * throw errors.get("VALIDATION_FAILED")
 *     .withViolation(Violation.ofPointer("#/email", "TAKEN", "is taken"));
 * }</pre>
 *
 * <p>Clients get the code in upper snake case. The detail is plain text. A translation under the
 * violation's code, such as {@code errors.TAKEN.detail}, replaces it, and is filled from the
 * error's info.
 */
public final class Violation {
  final AttachedViolation value;

  private Violation(String place, String name, String code, String detail) {
    value =
        new AttachedViolation(
            place, name, Codes.upperSnake(String.valueOf(code)), String.valueOf(detail));
  }

  /**
   * Returns a violation in the body.
   *
   * @param pointer a JSON pointer such as {@code #/lines/0/sku}; a missing {@code #} or {@code #/}
   *     is added, and what a URI cannot hold is encoded
   */
  public static Violation ofPointer(String pointer, String code, String detail) {
    String path = pointer.startsWith("#") ? pointer.substring(1) : pointer;
    String start = path.isEmpty() || path.startsWith("/") ? "#" : "#/";
    return new Violation("pointer", start + UriReferences.encode(path), code, detail);
  }

  /** Returns a violation in the query, form or path value of this name. */
  public static Violation ofParameter(String name, String code, String detail) {
    return new Violation("parameter", name, code, detail);
  }

  /** Returns a violation in the request header of this name. */
  public static Violation ofHeader(String name, String code, String detail) {
    return new Violation("header", name, code, detail);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Violation violation && value.equals(violation.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
