package dev.errorstarter;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.InterfaceReader.DeclaredMethod;
import dev.errorstarter.internal.chain.InterfaceReport;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Implements an error interface with a JDK proxy. */
final class ErrorProxy implements InvocationHandler {

  private static final Object[] NO_ARGUMENTS = {};

  private final Class<?> type;
  private final Map<Method, InvocationHandler> handlers;

  private ErrorProxy(Class<?> type, Map<Method, InvocationHandler> handlers) {
    this.type = type;
    this.handlers = handlers;
  }

  static <T> T implement(Class<T> type, ErrorRegistry registry) {
    InterfaceReport report = registry.check(type);
    if (!report.faults().isEmpty()) {
      throw new IllegalArgumentException(
          "Cannot implement "
              + type.getName()
              + ":\n    "
              + String.join("\n    ", report.faults()));
    }
    for (String warning : report.warnings()) {
      System.getLogger("dev.errorstarter.start").log(System.Logger.Level.WARNING, warning);
    }
    Map<Method, InvocationHandler> handlers = new HashMap<>();
    for (DeclaredMethod declared : InterfaceReader.methodsOf(type)) {
      handlers.put(declared.method(), createHandler(declared, registry));
    }
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, new ErrorProxy(type, handlers)));
  }

  private static InvocationHandler createHandler(DeclaredMethod declared, ErrorRegistry registry) {
    ErrorMethod errorMethod = declared.errorMethod();
    if (errorMethod == null) {
      return requireNonNull(declared.body());
    }
    // A definition is found faster by its own name than by the method's spelling of it.
    String name = registry.require(errorMethod.code(), Map.of()).getName();
    return (proxy, method, arguments) -> errorMethod.call(registry, name, arguments);
  }

  /** Returns what runs a method's own body, or null if it has none. */
  static @Nullable InvocationHandler findBody(Method method) throws IllegalAccessException {
    Class<?> owner = method.getDeclaringClass();
    Method body = method.isDefault() ? method : findKotlinBody(method);
    if (body == null) {
      return null;
    } else if (method.isDefault() && Modifier.isPublic(owner.getModifiers())) {
      // Unlike the private lookup below, this needs no open package. It works only for a public
      // interface.
      return InvocationHandler::invokeDefault;
    }
    ErrorProxy.class.getModule().addReads(owner.getModule());
    MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
    MethodHandle handle =
        (method.isDefault() ? lookup.unreflectSpecial(body, owner) : lookup.unreflect(body))
            .asFixedArity()
            .asSpreader(Object[].class, method.getParameterCount());
    return (proxy, called, arguments) -> handle.invoke(proxy, arguments);
  }

  /** Without JVM default methods, Kotlin puts a body in a nested class. */
  private static @Nullable Method findKotlinBody(Method method) {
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
  @SuppressWarnings("ReferenceEquality") // A proxy equals only itself.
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
