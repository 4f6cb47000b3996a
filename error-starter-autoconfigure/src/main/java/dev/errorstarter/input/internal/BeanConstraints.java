package dev.errorstarter.input.internal;

import dev.errorstarter.internal.Codes;
import dev.errorstarter.internal.Secrets;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.web.method.HandlerMethod;

/** The only class that needs Bean Validation. */
public final class BeanConstraints implements Constraints {

  private final Supplier<@Nullable ValidatorFactory> validators;

  public BeanConstraints(Supplier<@Nullable ValidatorFactory> validators) {
    this.validators = validators;
  }

  @Override
  public @Nullable Broken of(Function<Class<?>, @Nullable Object> source) {
    return source.apply(ConstraintViolation.class) instanceof ConstraintViolation<?> violation
        ? read(violation)
        : null;
  }

  @Override
  public List<Broken> ofArguments(Throwable link, HandlerMethod handler) {
    if (link instanceof ConstraintViolationException failure
        && failure.getConstraintViolations() != null
        && failure.getConstraintViolations().stream()
            .allMatch(violation -> isOfArgument(violation, handler))) {
      return failure.getConstraintViolations().stream().map(this::read).toList();
    }
    return List.of();
  }

  private static boolean isOfArgument(ConstraintViolation<?> violation, HandlerMethod handler) {
    return violation.getExecutableParameters() != null
        && handler.getBeanType().isAssignableFrom(violation.getRootBeanClass())
        && handler
            .getMethod()
            .getName()
            .equals(violation.getPropertyPath().iterator().next().getName())
        && handler.getMethodParameters().length == violation.getExecutableParameters().length;
  }

  private Broken read(ConstraintViolation<?> violation) {
    int parameter = -1;
    List<Step> steps = new ArrayList<>();
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKind() == ElementKind.PARAMETER) {
        parameter = node.as(Path.ParameterNode.class).getParameterIndex();
      }
      if (node.isInIterable()) {
        steps.add(new Step(null, node.getIndex() != null ? node.getIndex() : node.getKey()));
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        steps.add(new Step(node.getName(), null));
      }
    }
    ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
    return new Broken(
        parameter,
        parameter >= 0 ? violation.getExecutableParameters()[parameter] : violation.getRootBean(),
        steps,
        Codes.upperSnake(constraint.getAnnotation().annotationType().getSimpleName()),
        constraint.getAttributes(),
        violation.getMessage(),
        requested -> wording(violation, requested),
        violation
            .getMessageTemplate()
            .equals(AnnotationUtils.getDefaultValue(constraint.getAnnotation(), "message")));
  }

  /**
   * The validator worded the violation in the request's locale or the thread's, which may be the
   * server's, and may have quoted the rejected value. This words it again, where that is known to
   * give the same text.
   */
  private @Nullable Function<Locale, @Nullable String> wording(
      ConstraintViolation<?> violation, Locale requested) {
    ValidatorFactory factory = validators.get();
    ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
    String template = constraint.getMessageTemplate();
    // A template that a validator built may hold the client's text, which must not be evaluated.
    if (factory == null || !template.equals(violation.getMessageTemplate())) {
      return null;
    }
    MessageInterpolator interpolator = factory.getMessageInterpolator();
    Given given = new Given(constraint, violation.getInvalidValue());
    if (!violation.getMessage().equals(interpolator.interpolate(template, given))
        && !violation.getMessage().equals(interpolator.interpolate(template, given, requested))) {
      return null;
    }
    return locale ->
        interpolator.interpolate(template, new Given(constraint, Secrets.MASK), locale);
  }

  private record Given(ConstraintDescriptor<?> constraint, @Nullable Object value)
      implements MessageInterpolator.Context {

    @Override
    public ConstraintDescriptor<?> getConstraintDescriptor() {
      return constraint;
    }

    @Override
    public @Nullable Object getValidatedValue() {
      return value;
    }

    @Override
    public <T> T unwrap(Class<T> type) {
      throw new ValidationException("Not a " + type.getName());
    }
  }
}
