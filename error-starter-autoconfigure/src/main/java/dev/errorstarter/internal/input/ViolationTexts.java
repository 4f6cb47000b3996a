package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.ValueText;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.FieldError;

/** Words the violations that are not Bean Validation's. */
final class ViolationTexts {

  static final String REQUIRED = "REQUIRED";
  static final String TYPE_MISMATCH = "TYPE_MISMATCH";
  static final String UNKNOWN_PROPERTY = "UNKNOWN_PROPERTY";

  private final Translations translations;

  ViolationTexts(Translations translations) {
    this.translations = translations;
  }

  RequestViolation required(Place place) {
    return of(place, REQUIRED, "is required", Map.of(), null);
  }

  RequestViolation unknownProperty(Place place) {
    return of(place, UNKNOWN_PROPERTY, "is not a known property", Map.of(), null);
  }

  /** For a value that could not be converted; what was expected may be unknown. */
  RequestViolation mismatch(
      Place place, @Nullable String expected, @Nullable MessageSourceResolvable codes) {
    return expected != null
        ? of(place, TYPE_MISMATCH, "must be " + expected, Map.of("expected", expected), codes)
        : of(place, RequestViolation.INVALID, RequestViolation.NOT_VALID, Map.of(), codes);
  }

  /** For an error from one of Spring's validators. */
  RequestViolation rejected(Place place, MessageSourceResolvable error) {
    String[] codes = error.getCodes();
    String code =
        codes != null && codes.length > 0 ? Codes.upperSnake(codes[codes.length - 1]) : "";
    return of(
        place,
        code.isEmpty() ? RequestViolation.INVALID : code,
        error instanceof FieldError field && error.getDefaultMessage() != null
            ? QuotedValues.maskIfSecret(
                error.getDefaultMessage(), field.getField(), field.getRejectedValue())
            : requireNonNullElse(error.getDefaultMessage(), RequestViolation.NOT_VALID),
        Map.of(),
        error);
  }

  /** Returns the text under Spring's message codes, else that of {@code errors.<CODE>.detail}. */
  Translations.@Nullable Text translate(
      @Nullable MessageSourceResolvable codes,
      @Nullable String code,
      Map<String, Object> values,
      Languages locale) {
    Translations.Text text = codes != null ? translations.find(codes, locale) : null;
    if (text != null || code == null) {
      return text;
    }
    text = translations.find("errors." + code + ".detail", locale);
    return text != null
        ? new Translations.Text(
            ValueText.DEFAULT.fill(text.value(), new HashMap<>(values)), text.language())
        : null;
  }

  private RequestViolation of(
      Place place,
      String code,
      String message,
      Map<String, Object> values,
      @Nullable MessageSourceResolvable codes) {
    return new RequestViolation(
        place,
        code,
        message,
        locale ->
            requireNonNullElse(
                translate(codes, code, values, locale), new Translations.Text(message, null)));
  }
}
