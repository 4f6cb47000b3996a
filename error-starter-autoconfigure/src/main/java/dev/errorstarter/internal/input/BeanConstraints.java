package dev.errorstarter.internal.input;

import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.classes.PerClass;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;

/** Reads the violations of Bean Validation, in an app that has it. */
public final class BeanConstraints implements Constraints {
  private static final ClassValue<ConstraintType> TYPES = new PerClass<>(ConstraintType::new);

  /** The attributes of the standard constraints that say what is allowed. */
  private static final List<String> BOUNDS =
      List.of("min", "max", "value", "inclusive", "integer", "fraction");

  /** The code of a constraint annotation, and the defaults of its attributes. */
  private record ConstraintType(String code, boolean isStandard, Map<String, Object> defaults) {
    ConstraintType(Class<?> type) {
      this(
          Codes.upperSnake(type.getSimpleName()),
          Packages.contain(
              type.getName(),
              "jakarta.validation.constraints.",
              "org.hibernate.validator.constraints."),
          Arrays.stream(type.getDeclaredMethods())
              .filter(attribute -> attribute.getDefaultValue() != null)
              .collect(Collectors.toMap(Method::getName, Method::getDefaultValue)));
    }
  }

  /** What all violations of one annotation share. */
  private record Declared(
      String code,
      Map<String, Object> info,
      boolean hasDefaultMessage,
      ConstraintMessage message) {}

  private final ConstraintTemplates templates;
  private final FailureContext context;
  private final TargetSecrets secrets;
  private final IdentityHashMap<ConstraintDescriptor<?>, Declared> declared =
      new IdentityHashMap<>(4);

  /** A constraint on a whole class may report one bean many times. Its text is made only once. */
  private final IdentityHashMap<@Nullable Object, String> rejectedTexts = new IdentityHashMap<>(2);

  private List<Locale> locales = List.of();

  public BeanConstraints(
      ConstraintTemplates templates, FailureContext context, TargetSecrets secrets) {
    this.templates = templates;
    this.context = context;
    this.secrets = secrets;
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
    String path = violation.getPropertyPath().toString();
    Declared shared = declared.computeIfAbsent(constraint, this::declare);
    String detail =
        shared.message.of(
            violation,
            () -> rejectedTexts.computeIfAbsent(violation.getInvalidValue(), TargetSecrets::textOf),
            () -> secretsOf(violation, path));
    boolean isBuilt = !violation.getMessageTemplate().equals(constraint.getMessageTemplate());
    boolean isGeneric = shared.hasDefaultMessage && !isBuilt;
    return new Broken(
        parameter,
        parameter >= 0 ? violation.getExecutableParameters()[parameter] : violation.getRootBean(),
        steps,
        path,
        new RequestViolation(
            Place.UNNAMED_PARAMETERS,
            shared.code,
            detail,
            shared.info,
            new RequestViolation.Wording(
                null, isGeneric ? constraint.getAttributes() : null, shared.message.language())),
        shared.message.hasUnknownParts() || isBuilt);
  }

  /**
   * A constraint of the app's own sends no info, since its attributes may name tables or classes.
   */
  private Declared declare(ConstraintDescriptor<?> constraint) {
    ConstraintType type = TYPES.get(constraint.getAnnotation().annotationType());
    boolean hasDefaultMessage =
        constraint.getMessageTemplate().equals(type.defaults.get("message"));
    Map<String, Object> info = new LinkedHashMap<>();
    for (String name : type.isStandard ? BOUNDS : List.<String>of()) {
      Object bound = constraint.getAttributes().get(name);
      if (bound != null
          && !bound.equals(type.defaults.get(name))
          && (bound instanceof Number || bound instanceof String || bound instanceof Boolean)) {
        info.put(name, bound);
      }
    }
    ConstraintMessage message = ConstraintMessage.of(constraint, locales(), templates);
    // With a message that does not show the pattern, the app may mean to hide it.
    if (message.templates().get(0).contains("{regexp}")
        && constraint.getAnnotation() instanceof jakarta.validation.constraints.Pattern pattern) {
      info.put("regexp", pattern.regexp());
    }
    return new Declared(type.code, info, hasDefaultMessage, message);
  }

  /** Spring MVC gives the validator the thread's locale, WebFlux the request's, and others none. */
  private List<Locale> locales() {
    if (locales.isEmpty()) {
      Set<Locale> possible = new LinkedHashSet<>();
      possible.add(FailureContext.NONE.languages().first());
      possible.add(context.languages().first());
      possible.remove(Locale.ROOT);
      possible.add(Locale.getDefault());
      locales = List.copyOf(possible);
    }
    return locales;
  }

  private TargetSecrets secretsOf(ConstraintViolation<?> violation, String path) {
    secrets.addValue(path, violation.getInvalidValue());
    Object[] arguments = violation.getExecutableParameters();
    if (arguments == null) {
      secrets.addTarget(violation.getRootBean());
    } else if (context.handler() instanceof HandlerMethod handler
        && isOfArgument(violation, handler)) {
      // The root bean is the controller, which leads to the whole app.
      for (MethodParameter parameter : handler.getMethodParameters()) {
        Object argument = arguments[parameter.getParameterIndex()];
        secrets.addValue(String.valueOf(Places.ofSingle(parameter).name()), argument);
        secrets.addTarget(Places.isIn(Place.POINTER, parameter) ? argument : null);
      }
    }
    // The search of a large object may end before it gets to this part.
    if (arguments == null || !violation.getRootBeanClass().isInstance(violation.getLeafBean())) {
      secrets.addTarget(violation.getLeafBean());
    }
    return secrets;
  }
}
