package dev.errorstarter.internal.integration.kotlin;

import dev.errorstarter.internal.input.FormNames;
import dev.errorstarter.internal.input.ObjectErrorReader;
import dev.errorstarter.internal.input.Violations;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.validation.ObjectError;

/**
 * Reads the refusal of a null by a Kotlin constructor. Spring records that NullPointerException
 * under the name of the class, with the message of the exception.
 */
final class KotlinNullReader implements ObjectErrorReader {

  private static final Pattern KOTLIN_NULL =
      Pattern.compile("Parameter specified as non-null is null: method \\S+<init>, parameter (.+)");

  @Override
  public @Nullable RequestViolation read(ObjectError error, @Nullable MethodParameter model) {
    ClassLoader loader = model != null ? model.getContainingClass().getClassLoader() : null;
    if (error.getCodes() != null || !ClassUtils.isPresent(error.getObjectName(), loader)) {
      return null;
    }
    Matcher missing = KOTLIN_NULL.matcher(String.valueOf(error.getDefaultMessage()));
    String property = missing.matches() ? missing.group(1) : null;
    Place place =
        FormNames.ofObject(
            model != null ? List.of(model) : List.of(),
            ClassUtils.resolveClassName(error.getObjectName(), loader),
            property);
    return property != null ? Violations.required(place) : Violations.mismatch(place, null);
  }
}
