package dev.errorstarter.internal.input;

import dev.errorstarter.internal.classes.PerClass;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Secrets;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.method.HandlerMethod;

/** Reads the violations of Bean Validation, in an app that has it. */
public final class BeanConstraints implements Constraints {
  private static final ClassValue<ConstraintType> TYPES = new PerClass<>(ConstraintType::new);

  /** The code and the default message template of a constraint annotation. */
  private record ConstraintType(String code, @Nullable Object template) {
    ConstraintType(Class<?> type) {
      this(
          Codes.upperSnake(type.getSimpleName()),
          AnnotationUtils.getDefaultValue(type.asSubclass(Annotation.class), "message"));
    }
  }

  private final ConstraintMessages messages;

  /** A constraint on a whole class may report one bean many times. Its text is made only once. */
  private final Function<ConstraintViolation<?>, String> rejectedText;

  public BeanConstraints(Iterable<ValidatorFactory> factories, Secrets secrets) {
    this(
        new ConstraintMessages(factories, secrets),
        violation -> QuotedValues.textOf(violation.getInvalidValue()));
  }

  private BeanConstraints(
      ConstraintMessages messages, Function<ConstraintViolation<?>, String> rejectedText) {
    this.messages = messages;
    this.rejectedText = rejectedText;
  }

  @Override
  public Constraints forOneFailure() {
    IdentityHashMap<@Nullable Object, String> texts = new IdentityHashMap<>(2);
    return new BeanConstraints(
        messages,
        violation ->
            texts.computeIfAbsent(
                violation.getInvalidValue(), absent -> rejectedText.apply(violation)));
  }

  @Override
  public @Nullable BindingResult validateAgain(BoundBody body) {
    return RepeatedValidation.of(body);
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
    ConstraintType type = TYPES.get(constraint.getAnnotation().annotationType());
    String path = violation.getPropertyPath().toString();
    Supplier<String> rejected = () -> rejectedText.apply(violation);
    return new Broken(
        parameter,
        parameter >= 0 ? violation.getExecutableParameters()[parameter] : violation.getRootBean(),
        steps,
        path,
        type.code(),
        constraint.getAttributes(),
        messages.masked(violation, path, rejected),
        languages -> messages.translated(violation, path, rejected, languages),
        violation.getMessageTemplate().equals(type.template()));
  }
}
