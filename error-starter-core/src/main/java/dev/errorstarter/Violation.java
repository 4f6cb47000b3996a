package dev.errorstarter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.internal.chain.AttachedViolation;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.UriReferences;
import java.net.URLDecoder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One bad value of a request. Create one for {@link CodedException#withViolation} where the app's
 * own code finds it. Hooks get all those of a request from {@code FailedRequest}. Immutable.
 *
 * <pre>{@code
 * throw errors.get("VALIDATION_FAILED")
 *     .withViolation(Violation.ofPointer("#/email", "TAKEN", "is taken"));
 * }</pre>
 *
 * <p>Clients get the code in upper snake case. The detail is plain text. A translation under the
 * violation's code, such as {@code errors.TAKEN.detail}, replaces it, and is filled from the
 * violation's info and the error's.
 *
 * @since 1.1.0
 */
public final class Violation {
  final AttachedViolation value;

  private final @Nullable String field;

  private Violation(String place, String name, String code, String detail) {
    this(
        new AttachedViolation(
            place, name, Codes.upperSnake(String.valueOf(code)), String.valueOf(detail), null),
        null);
  }

  Violation(AttachedViolation value, @Nullable String field) {
    this.value = value;
    this.field = field;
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

  /**
   * Returns a copy with one more value, such as a limit. It is sent as the entry's {@code info},
   * masked like any other, and fills the translation.
   *
   * @since 2.0.0
   */
  public Violation withInfo(String key, @Nullable Object value) {
    return new Violation(this.value.withInfo(key, value), field);
  }

  /**
   * Returns the values that belong to this violation, unmodifiable.
   *
   * @since 2.0.0
   */
  public Map<String, @Nullable Object> getInfo() {
    return value.info();
  }

  /**
   * Returns the kind of place: {@code pointer}, {@code parameter}, {@code header}, {@code cookie}
   * or {@code part}.
   *
   * @since 1.2.0
   */
  public String getPlace() {
    return value.place();
  }

  /**
   * Returns the place as the client wrote it, such as {@code #/lines/0/unit_count} or {@code page}.
   * It is empty for a rule about several parameters.
   *
   * @since 1.2.0
   */
  public String getName() {
    return value.name();
  }

  /**
   * Returns the property path that Spring gave the value, such as {@code lines[0].unitCount}. Where
   * Spring gave none, the path is made from the name. It is empty for the body as a whole.
   *
   * @since 1.2.0
   */
  public String getField() {
    if (field != null) {
      return field;
    }
    return getPlace().equals("pointer") ? propertyPathOf(getName()) : getName();
  }

  /**
   * Returns what is wrong as a code, such as {@code NOT_BLANK}.
   *
   * @since 1.2.0
   */
  public String getCode() {
    return value.code();
  }

  /**
   * Returns what is wrong in words, such as "must not be blank".
   *
   * @since 1.2.0
   */
  public String getDetail() {
    return value.detail();
  }

  private static String propertyPathOf(String pointer) {
    StringBuilder path = new StringBuilder();
    // A customizer or another service may have written the pointer, so it is encoded once more.
    String fragment = UriReferences.encode(pointer.replaceFirst("^#?/?", ""));
    for (String segment : fragment.isEmpty() ? new String[0] : fragment.split("/", -1)) {
      String step =
          URLDecoder.decode(segment.replace("+", "%2B"), UTF_8)
              .replace("~1", "/")
              .replace("~0", "~");
      path.append(step.matches("\\d+") ? "[" + step + "]" : (path.isEmpty() ? "" : ".") + step);
    }
    return path.toString();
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
