package dev.errorstarter;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Implements an error interface. */
final class ErrorProxy implements InvocationHandler {

  private static final Object[] NO_ARGUMENTS = {};

  private final Class<?> type;
  private final Map<Method, InvocationHandler> handlers;

  private ErrorProxy(Class<?> type, Map<Method, InvocationHandler> handlers) {
    this.type = type;
    this.handlers = handlers;
  }

  static <T> T implement(Class<T> type, ErrorRegistry registry) {
    InterfaceReader reader = new InterfaceReader(type, registry);
    if (!reader.report.faults().isEmpty()) {
      throw new IllegalArgumentException(
          "Cannot implement "
              + type.getName()
              + ":\n    "
              + String.join("\n    ", reader.report.faults()));
    }
    for (String warning : reader.report.warnings()) {
      System.getLogger("dev.errorstarter.start").log(System.Logger.Level.WARNING, warning);
    }
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, new ErrorProxy(type, reader.handlers)));
  }

  /** Returns what runs a method's own body, or null if it has none. */
  static @Nullable InvocationHandler bodyOf(Method method) throws IllegalAccessException {
    Class<?> owner = method.getDeclaringClass();
    Method body = method.isDefault() ? method : kotlinBodyOf(method);
    if (body == null) {
      return null;
    } else if (method.isDefault() && Modifier.isPublic(owner.getModifiers())) {
      // Unlike a private lookup, this needs no open package; but it refuses a hidden interface.
      return InvocationHandler::invokeDefault;
    }
    ErrorProxy.class.getModule().addReads(owner.getModule());
    MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
    MethodHandle handle =
        (method.isDefault() ? lookup.unreflectSpecial(body, owner) : lookup.unreflect(body))
            .asFixedArity()
            .asSpreader(Object[].class, method.getParameterCount());
    return (proxy, same, arguments) -> handle.invoke(proxy, arguments);
  }

  /** Without JVM default methods, Kotlin puts a body in a nested class. */
  private static @Nullable Method kotlinBodyOf(Method method) {
    Class<?> owner = method.getDeclaringClass();
    List<Class<?>> parameters = new ArrayList<>(List.of(method.getParameterTypes()));
    parameters.add(0, owner);
    return Arrays.stream(owner.getDeclaredClasses())
        .filter(nested -> nested.getSimpleName().equals("DefaultImpls"))
        .flatMap(nested -> Arrays.stream(nested.getMethods()))
        .filter(body -> body.getName().equals(method.getName()))
        .filter(body -> List.of(body.getParameterTypes()).equals(parameters))
        .findFirst()
        .orElse(null);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // a proxy equals only itself
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given != null ? given : NO_ARGUMENTS;
    InvocationHandler handler = handlers.get(method);
    if (handler != null) {
      return handler.invoke(proxy, method, arguments);
    }
    return switch (method.getName()) {
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      default -> "Error interface " + type.getName();
    };
  }
}
