package dev.errorstarter.internal.integration.springdoc;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.text.Codes;
import io.swagger.v3.oas.models.Operation;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpEntity;
import org.springframework.util.ClassUtils;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/**
 * Tells from a handler's signature which codes its input can lead to. Bean Validation is optional,
 * so its annotations are given by name.
 */
final class InputCodes {
  private static final Set<String> VALIDATION_ANNOTATIONS =
      Set.of(
          "jakarta.validation.Valid", "jakarta.validation.Constraint", Validated.class.getName());

  private InputCodes() {}

  /** Returns the codes for input that breaks a constraint. */
  static Stream<String> ofValidation(HandlerMethod handler) {
    MethodParameter[] parameters = handler.getMethodParameters();
    if (Arrays.stream(parameters).noneMatch(InputCodes::isValidated)) {
      return Stream.empty();
    }
    return Arrays.stream(parameters)
            .anyMatch(
                parameter ->
                    parameter.hasParameterAnnotation(RequestBody.class)
                        || HttpEntity.class.isAssignableFrom(parameter.getParameterType()))
        ? Stream.of(Codes.VALIDATION_FAILED, Codes.MALFORMED_BODY)
        : Stream.of(Codes.VALIDATION_FAILED);
  }

  /**
   * Returns the codes for input that is missing, or cannot be converted to its parameter's type.
   */
  static Stream<String> ofConversion(Operation operation, HandlerMethod handler) {
    if (operation.getRequestBody() != null) {
      return Stream.of(Codes.VALIDATION_FAILED, Codes.MALFORMED_BODY);
    }
    boolean converts =
        Arrays.stream(handler.getMethodParameters())
            .anyMatch(parameter -> parameter.getParameterType() != String.class);
    return Stream.ofNullable(operation.getParameters())
        .flatMap(List::stream)
        .filter(
            parameter ->
                converts
                    || (Boolean.TRUE.equals(parameter.getRequired())
                        && !"path".equals(parameter.getIn())))
        .map(parameter -> Codes.VALIDATION_FAILED);
  }

  private static boolean isValidated(MethodParameter parameter) {
    // Bean Validation wants constraints on the interface, and Spring merges only those on the
    // parameter itself.
    Method declared =
        ClassUtils.getInterfaceMethodIfPossible(
            requireNonNull(parameter.getMethod()), parameter.getContainingClass());
    return hasValidationAnnotation(parameter.getParameterAnnotations())
        || hasValidationAnnotation(parameter.getParameter().getAnnotatedType())
        || hasValidationAnnotation(
            declared.getAnnotatedParameterTypes()[parameter.getParameterIndex()]);
  }

  private static boolean hasValidationAnnotation(AnnotatedType type) {
    return hasValidationAnnotation(type.getAnnotations())
        || (type instanceof AnnotatedParameterizedType generic
            && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                .anyMatch(InputCodes::hasValidationAnnotation));
  }

  private static boolean hasValidationAnnotation(Annotation[] annotations) {
    return VALIDATION_ANNOTATIONS.stream().anyMatch(MergedAnnotations.from(annotations)::isPresent);
  }
}
