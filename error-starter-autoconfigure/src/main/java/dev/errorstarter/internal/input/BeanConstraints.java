package dev.errorstarter.internal.input;

import dev.errorstarter.internal.classes.PerClass;
import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.RequestViolation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;

/** The only class that needs Bean Validation. */
public final class BeanConstraints implements Constraints {
  private static final Pattern OWN_KEY = Pattern.compile("\\{(?!org\\.hibernate\\.)[^}]*}");

  /** The code and the default message of each constraint. */
  private static final ClassValue<Kind> KINDS = new PerClass<>(Kind::new);

  private record Kind(String code, @Nullable Object template) {
    Kind(Class<?> type) {
      this(
          Codes.upperSnake(type.getSimpleName()),
          AnnotationUtils.getDefaultValue(type.asSubclass(Annotation.class), "message"));
    }
  }

  private final Supplier<List<MessageInterpolator>> interpolators;

  /** A violation does not tell its validator, which may be none of the app's factories. */
  public BeanConstraints(Iterable<ValidatorFactory> validators) {
    this.interpolators =
        SingletonSupplier.of(
                () -> {
                  List<MessageInterpolator> all = new ArrayList<>();
                  validators.forEach(factory -> all.add(factory.getMessageInterpolator()));
                  all.addAll(providersOwn());
                  return all;
                })
            ::obtain;
  }

  private static List<MessageInterpolator> providersOwn() {
    try {
      return List.of(Validation.byDefaultProvider().configure().getDefaultMessageInterpolator());
    } catch (ValidationException | LinkageError unavailable) {
      return List.of();
    }
  }

  /** Returns the validator's own text, without the rejected value. */
  private static String firstMessage(ConstraintViolation<?> violation) {
    String message = violation.getMessage();
    String template = violation.getMessageTemplate();
    if (template.contains("validatedValue")) {
      String masked = QuotedValues.mask(message, violation.getInvalidValue());
      // An expression may have changed the value, so that it is not found.
      return template.replace("${validatedValue}", "").contains("validatedValue")
              || masked.equals(message)
          ? RequestViolation.NOT_VALID
          : masked;
    }
    // A text from a bundle that only its validator knows may quote the value too.
    return !template.startsWith("{jakarta.") && OWN_KEY.matcher(template).matches()
        ? QuotedValues.mask(message, violation.getInvalidValue())
        : QuotedValues.maskIfSecret(
            message, violation.getPropertyPath().toString(), violation.getInvalidValue());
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

  @Override
  public List<Broken> ofAnyInput(Throwable link) {
    return link instanceof ConstraintViolationException failure
            && failure.getConstraintViolations() != null
        ? failure.getConstraintViolations().stream()
            .filter(violation -> !isOfReturnValue(violation))
            .map(this::read)
            .toList()
        : List.of();
  }

  private static boolean isOfReturnValue(ConstraintViolation<?> violation) {
    return StreamSupport.stream(violation.getPropertyPath().spliterator(), false)
        .anyMatch(node -> node.getKind() == ElementKind.RETURN_VALUE);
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
    List<PropertyStep> steps = new ArrayList<>();
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKind() == ElementKind.PARAMETER) {
        parameter = node.as(Path.ParameterNode.class).getParameterIndex();
      }
      if (node.isInIterable()) {
        steps.add(
            new PropertyStep(null, node.getIndex() != null ? node.getIndex() : node.getKey()));
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        steps.add(new PropertyStep(node.getName(), null));
      }
    }
    ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
    Kind kind = KINDS.get(constraint.getAnnotation().annotationType());
    return new Broken(
        parameter,
        parameter >= 0 ? violation.getExecutableParameters()[parameter] : violation.getRootBean(),
        steps,
        kind.code(),
        constraint.getAttributes(),
        firstMessage(violation),
        languages -> wording(violation, languages),
        violation.getMessageTemplate().equals(kind.template()));
  }

  /**
   * The validator worded the violation in the request's locale or the thread's, which may be the
   * server's, and may have quoted the rejected value. This words it again, where that is known to
   * give the same text.
   */
  private Translations.@Nullable Text wording(
      ConstraintViolation<?> violation, Languages languages) {

    ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
    String template = constraint.getMessageTemplate();
    // A template that a validator built may hold the client's text, which must not be evaluated.
    if (!template.equals(violation.getMessageTemplate())) {
      return null;
    }
    Given given = new Given(constraint, violation.getInvalidValue());
    Given masked = new Given(constraint, Secrets.MASK);
    String first = violation.getMessage();
    for (MessageInterpolator interpolator : interpolators.get()) {
      Translations.Text text =
          Translations.find(
              locale -> interpolator.interpolate(template, masked, locale), languages);
      if ((text != null && first.equals(text.value()))
          || first.equals(interpolator.interpolate(template, given))
          || first.equals(interpolator.interpolate(template, given, languages.first()))) {
        return text;
      }
    }
    return null;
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
