package dev.errorstarter.internal.input;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.BindingResult;
import org.springframework.web.server.ServerWebInputException;

/**
 * Words a wrong enum in a parameter, header, cookie or form field with the spellings that the app's
 * converter accepts. {@link InputClassifier} finds the violations, and lists the Java names.
 */
public final class EnumParameterClassifier implements ExceptionClassifier {
  private final InputClassifier input;
  private final JsonLibraries libraries;
  private final Supplier<@Nullable ConversionService> conversions;
  private final Map<Class<?>, Optional<String>> spellings = new ConcurrentHashMap<>();

  public EnumParameterClassifier(
      InputClassifier input,
      JsonLibraries libraries,
      Supplier<@Nullable ConversionService> conversions) {
    this.input = input;
    this.libraries = libraries;
    this.conversions = conversions;
  }

  @Override
  public int getOrder() {
    return BAD_INPUT - 1;
  }

  @Override
  public boolean classifiesOnlyBadInput() {
    return true;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    List<Class<?>> enums = refusedEnums(link);
    Classification found = enums.isEmpty() ? null : input.classify(link, context);
    if (found == null || found.violations().isEmpty()) {
      return found;
    }
    List<RequestViolation> violations = found.violations();
    for (Class<?> type : enums) {
      String javaNames = String.valueOf(Expectations.ofText(type, null, null));
      String accepted = spellings.computeIfAbsent(type, this::acceptedSpellings).orElse(null);
      violations = violations.stream().map(one -> reword(one, javaNames, accepted)).toList();
    }
    return Classification.of(violations, found.wrapped().toArray(Throwable[]::new));
  }

  private Optional<String> acceptedSpellings(Class<?> type) {
    ConversionService service = conversions.get();
    return Optional.ofNullable(
        service != null
            ? EnumSpellings.describe(
                type, libraries.primary(), spelling -> service.convert(spelling.toString(), type))
            : Expectations.ofText(type, null, null));
  }

  private static RequestViolation reword(
      RequestViolation violation, String javaNames, @Nullable String accepted) {
    if (!violation.message().endsWith(javaNames)) {
      return violation;
    } else if (accepted == null) {
      return Violations.mismatch(violation.place(), null);
    }
    return new RequestViolation(
        violation.place(),
        violation.code(),
        violation.message().replace(javaNames, accepted),
        (languages, messages) -> {
          Translations.Text text = violation.wording().in(languages, messages);
          return text != null
              ? new Translations.Text(text.value().replace(javaNames, accepted), text.language())
              : null;
        });
  }

  private static List<Class<?>> refusedEnums(Throwable link) {
    Stream<TypeMismatchException> mismatches;
    if (link instanceof BindingResult result) {
      mismatches =
          result.getAllErrors().stream()
              .filter(error -> error.contains(TypeMismatchException.class))
              .map(error -> error.unwrap(TypeMismatchException.class));
    } else if ((link instanceof ServerWebInputException ? link.getCause() : link)
        instanceof TypeMismatchException mismatch) {
      mismatches = Stream.of(mismatch);
    } else {
      return List.of();
    }
    return mismatches
        .map(Expectations::innermost)
        .filter(Objects::nonNull)
        .<Class<?>>map(EnumParameterClassifier::elementType)
        .filter(Class::isEnum)
        .distinct()
        .toList();
  }

  private static Class<?> elementType(ConversionFailedException failed) {
    TypeDescriptor target = failed.getTargetType();
    TypeDescriptor element =
        target.isCollection() || target.isArray() ? target.getElementTypeDescriptor() : null;
    return (element != null ? element : target).getType();
  }
}
