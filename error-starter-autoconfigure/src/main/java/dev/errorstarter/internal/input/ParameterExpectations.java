package dev.errorstarter.internal.input;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.json.JsonLibraries;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;

/**
 * Says what a parameter, header, cookie or form field should have been. An enum is described with
 * the spellings that the app's converter accepts.
 */
public final class ParameterExpectations {
  private final JsonLibraries libraries;
  private final Supplier<@Nullable ConversionService> conversions;
  private final Map<Class<?>, Optional<Expected>> enums = new ConcurrentHashMap<>();

  public ParameterExpectations(
      JsonLibraries libraries, Supplier<@Nullable ConversionService> conversions) {
    this.libraries = libraries;
    this.conversions = conversions;
  }

  /** Returns null for a type that cannot be described. */
  @Nullable Expected of(TypeMismatchException mismatch, @Nullable Class<?> declared) {
    // For a list or an Optional, it is the conversion of the element that failed.
    ConversionFailedException failed = innermost(mismatch);
    if (failed == null) {
      return Expectations.ofText(
          declared != null ? declared : mismatch.getRequiredType(), null, mismatch.getValue());
    }
    TypeDescriptor target = failed.getTargetType();
    TypeDescriptor element =
        target.isCollection() || target.isArray() ? target.getElementTypeDescriptor() : null;
    Class<?> type = (element != null ? element : target).getType();
    return type.isEnum()
        ? enums.computeIfAbsent(type, this::acceptedSpellings).orElse(null)
        : Expectations.ofText(
            type, patternOf(target.getAnnotation(DateTimeFormat.class)), failed.getValue());
  }

  static @Nullable ConversionFailedException innermost(TypeMismatchException mismatch) {
    ConversionFailedException failed = null;
    for (Throwable link : Errors.getChain(mismatch)) {
      failed = link instanceof ConversionFailedException inner ? inner : failed;
    }
    return failed;
  }

  private Optional<Expected> acceptedSpellings(Class<?> type) {
    ConversionService service = conversions.get();
    return Optional.ofNullable(
        service != null
            ? EnumSpellings.describe(
                type, libraries.primary(), spelling -> service.convert(spelling.toString(), type))
            : Expectations.ofText(type, null, null));
  }

  private static @Nullable String patternOf(@Nullable DateTimeFormat format) {
    // A placeholder would show the client the name of one of the app's properties.
    return format == null || format.pattern().isEmpty() || format.pattern().contains("${")
        ? null
        : format.pattern();
  }
}
