package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.language.Translations.Text;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.FieldError;

/** Makes the violations of a request, with their default texts and their translations. */
public final class Violations {
  private Violations() {}

  public static RequestViolation required(Place place) {
    return of(place, "REQUIRED", "is required", Map.of(), null);
  }

  static RequestViolation unknownProperty(Place place) {
    return of(place, "UNKNOWN_PROPERTY", "is not a known property", Map.of(), null);
  }

  /** For a value that could not be converted; what was expected may be unknown. */
  public static RequestViolation mismatch(Place place, @Nullable String expected) {
    return mismatch(place, expected, null);
  }

  public static RequestViolation mismatch(
      Place place, @Nullable String expected, @Nullable MessageSourceResolvable codes) {
    return expected != null
        ? of(place, "TYPE_MISMATCH", "must be " + expected, Map.of("expected", expected), codes)
        : of(place, RequestViolation.INVALID, RequestViolation.NOT_VALID, Map.of(), codes);
  }

  /** For an error from one of Spring's validators. */
  static RequestViolation rejected(Place place, MessageSourceResolvable error, Secrets secrets) {
    String[] codes = error.getCodes();
    String code =
        codes != null && codes.length > 0 ? Codes.upperSnake(codes[codes.length - 1]) : "";
    MessageSourceResolvable masked =
        error instanceof FieldError field && QuotedValues.isSecret(field.getField(), secrets)
            ? QuotedValues.maskArguments(error, field.getRejectedValue())
            : error;
    String message = requireNonNullElse(masked.getDefaultMessage(), RequestViolation.NOT_VALID);
    return of(place, code.isEmpty() ? RequestViolation.INVALID : code, message, Map.of(), masked);
  }

  /** For a constraint of Bean Validation. */
  static RequestViolation broken(
      Place place, Constraints.Broken broken, @Nullable MessageSourceResolvable codes) {
    return new RequestViolation(
        place,
        broken.code(),
        broken.defaultMessage(),
        (languages, messages) -> {
          Text text =
              translate(
                  codes,
                  broken.generic() ? broken.code() : null,
                  broken.attributes(),
                  messages,
                  languages);
          return text != null ? text : broken.message().apply(languages);
        });
  }

  private static RequestViolation of(
      Place place,
      String code,
      String message,
      Map<String, Object> values,
      @Nullable MessageSourceResolvable codes) {
    return new RequestViolation(
        place,
        code,
        message,
        (languages, messages) -> translate(codes, code, values, messages, languages));
  }

  /** Returns the text under Spring's message codes, else that of {@code errors.<CODE>.detail}. */
  private static @Nullable Text translate(
      @Nullable MessageSourceResolvable codes,
      @Nullable String code,
      Map<String, Object> values,
      Translations messages,
      Languages languages) {
    if (messages.isEmpty()) {
      return null;
    }
    Text text = codes != null ? messages.find(codes, languages) : null;
    if (text != null || code == null) {
      return text;
    }
    text = messages.find("errors." + code + ".detail", languages);
    return text != null ? text.asTemplateFor(values) : null;
  }
}
