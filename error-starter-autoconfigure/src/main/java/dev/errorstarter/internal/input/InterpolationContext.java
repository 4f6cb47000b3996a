package dev.errorstarter.internal.input;

import dev.errorstarter.internal.text.Secrets;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.ValidationException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Shows a violation to a message interpolator as its validator did, but with a mask in place of the
 * rejected value. It is a proxy because interpolators expect Hibernate Validator's own context, and
 * an app may have another provider.
 */
public final class InterpolationContext implements InvocationHandler {
  private static final String HIBERNATE = "org.hibernate.validator.";
  private static final String HIBERNATE_CONTEXT =
      HIBERNATE + "messageinterpolation.HibernateMessageInterpolatorContext";
  private static final ClassLoader LOADER = InterpolationContext.class.getClassLoader();
  private static final Class<?> CONTEXT_TYPE =
      ClassUtils.isPresent(HIBERNATE_CONTEXT, LOADER)
          ? ClassUtils.resolveClassName(HIBERNATE_CONTEXT, LOADER)
          : MessageInterpolator.Context.class;

  private final ConstraintViolation<?> violation;
  private final boolean evaluatesExpressions;

  private InterpolationContext(ConstraintViolation<?> violation, boolean evaluatesExpressions) {
    this.violation = violation;
    this.evaluatesExpressions = evaluatesExpressions;
  }

  static MessageInterpolator.Context of(
      ConstraintViolation<?> violation, boolean evaluatesExpressions) {
    return (MessageInterpolator.Context)
        Proxy.newProxyInstance(
            LOADER,
            new Class<?>[] {CONTEXT_TYPE},
            new InterpolationContext(violation, evaluatesExpressions));
  }

  /** Returns the message parameters that a constraint's validator has added. */
  static Map<?, ?> messageParameters(ConstraintViolation<?> violation) {
    return readMap(violation, "getMessageParameters");
  }

  /** Returns the expression variables that a constraint's validator has added. */
  static Map<?, ?> expressionVariables(ConstraintViolation<?> violation) {
    return readMap(violation, "getExpressionVariables");
  }

  private static Map<?, ?> readMap(ConstraintViolation<?> violation, String getterName) {
    Method getter = ClassUtils.getMethodIfAvailable(violation.getClass(), getterName);
    return getter != null
            && ReflectionUtils.invokeMethod(getter, violation) instanceof Map<?, ?> map
        ? map
        : Map.of();
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    return switch (method.getName()) {
      case "getConstraintDescriptor" -> violation.getConstraintDescriptor();
      case "getValidatedValue" -> Secrets.MASK;
      case "getRootBeanType" -> violation.getRootBeanClass();
      case "getPropertyPath" -> violation.getPropertyPath();
      case "getMessageParameters" -> messageParameters(violation);
      case "getExpressionVariables" -> expressionVariables(violation);
      case "getExpressionLanguageFeatureLevel" ->
          method
              .getReturnType()
              .getField(evaluatesExpressions ? "BEAN_PROPERTIES" : "NONE")
              .get(null);
      case "unwrap" -> unwrap(proxy, (Class<?>) arguments[0]);
      default -> method.invoke(this, arguments);
    };
  }

  private static Object unwrap(Object proxy, Class<?> type) {
    if (!type.isInstance(proxy)) {
      throw new ValidationException("This context is not a " + type.getName());
    }
    return proxy;
  }

  /** Declares the proxy and the reflection for a native image. */
  public static final class Hints implements RuntimeHintsRegistrar {

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classes) {
      hints.proxies().registerJdkProxy(CONTEXT_TYPE);
      hints
          .reflection()
          .registerType(CONTEXT_TYPE)
          .registerTypeIfPresent(
              classes,
              HIBERNATE + "internal.engine.ConstraintViolationImpl",
              MemberCategory.INVOKE_PUBLIC_METHODS)
          .registerTypeIfPresent(
              classes,
              HIBERNATE + "messageinterpolation.ExpressionLanguageFeatureLevel",
              MemberCategory.ACCESS_PUBLIC_FIELDS);
    }
  }
}
