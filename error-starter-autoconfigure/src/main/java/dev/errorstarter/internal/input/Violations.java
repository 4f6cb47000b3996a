package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import dev.errorstarter.internal.wire.RequestViolation.Wording;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;

/** Makes the violations of a request, with their default texts and the ways to translate them. */
public final class Violations {
  private Violations() {}

  public static RequestViolation required(Place place) {
    return of(place, "REQUIRED", "is required", null);
  }

  static RequestViolation unknownProperty(Place place) {
    return of(place, "UNKNOWN_PROPERTY", "is not a known property", null);
  }

  /** For a value that could not be converted; what was expected may be unknown. */
  public static RequestViolation mismatch(Place place, @Nullable Expected expected) {
    return mismatch(place, expected, null);
  }

  /** Takes only the codes of Spring's error, since its default message is that of an exception. */
  static RequestViolation mismatch(
      Place place, @Nullable Expected expected, @Nullable MessageSourceResolvable error) {
    MessageSourceResolvable codes = error != null ? withDefault(error, null) : null;
    if (expected == null) {
      return of(place, RequestViolation.INVALID, RequestViolation.NOT_VALID, codes);
    }
    boolean isListed = !expected.allowed().isEmpty();
    Map<String, ?> placeholders =
        isListed
            ? Map.of("expected", expected.text(), "allowed", Expected.listed(expected.allowed()))
            : Map.of("expected", expected.text());
    return new RequestViolation(
        place,
        "TYPE_MISMATCH",
        "must be " + expected.text(),
        isListed ? Map.of("allowed", expected.allowed()) : Map.of(),
        new Wording(codes, placeholders, null));
  }

  /** For an error from one of Spring's validators. */
  static RequestViolation rejected(
      Place place, MessageSourceResolvable error, TargetSecrets secrets) {
    String[] codes = error.getCodes();
    String code =
        codes != null && codes.length > 0 ? Codes.upperSnake(codes[codes.length - 1]) : "";
    MessageSourceResolvable masked = secrets.mask(error);
    String message = requireNonNullElse(masked.getDefaultMessage(), RequestViolation.NOT_VALID);
    return of(place, code.isEmpty() ? RequestViolation.INVALID : code, message, masked);
  }

  /**
   * For a constraint of Bean Validation. As in Spring, its message is a MessageFormat only if it
   * has a {0}, which is the field's label.
   *
   * @param error what Spring has made of the violation, if it has seen it
   */
  static RequestViolation broken(
      Place place, Constraints.Broken broken, @Nullable MessageSourceResolvable error) {
    RequestViolation own = broken.violation();
    String format = own.detail().contains("{0}") ? own.detail() : null;
    if (format != null && broken.mayQuoteInput()) {
      // The other arguments are the constraint's attributes, which a client must not be able to ask
      // for.
      format = format.replaceAll("\\{(?!0})", "'{'");
    }
    MessageSourceResolvable message = error != null ? withDefault(error, format) : null;
    if (error == null && format != null) {
      String field =
          requireNonNullElse(
              PropertyStep.toField(broken.steps()), requireNonNullElse(place.name(), ""));
      Object[] label = {new DefaultMessageSourceResolvable(new String[] {field}, field)};
      message = new DefaultMessageSourceResolvable(null, label, format);
    }
    return new RequestViolation(
        place,
        own.code(),
        own.detail(),
        own.info(),
        new Wording(message, own.wording().placeholders(), own.wording().language()));
  }

  private static RequestViolation of(
      Place place, String code, String detail, @Nullable MessageSourceResolvable message) {
    return new RequestViolation(
        place, code, detail, Map.of(), new Wording(message, Map.of(), null));
  }

  @SuppressWarnings("NullAway") // On JDK 17 it cannot read that Spring allows null arguments.
  static MessageSourceResolvable withDefault(
      MessageSourceResolvable error, @Nullable String defaultMessage) {
    return new DefaultMessageSourceResolvable(
        error.getCodes(), error.getArguments(), defaultMessage);
  }
}
