package dev.errorstarter;

import dev.errorstarter.ErrorMethod.Slot;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.chain.InterfaceReport;
import dev.errorstarter.internal.chain.RequiredInfo;
import dev.errorstarter.internal.text.Codes;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the methods of an error interface, and checks each against its definition. */
final class InterfaceReader {

  /** What answers each method, but for those of {@code Object}. */
  final Map<Method, InvocationHandler> handlers = new HashMap<>();

  final InterfaceReport report =
      new InterfaceReport(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private final Map<Type, Type> typeArguments = new HashMap<>();
  private final Class<?> type;
  private final ErrorRegistry registry;

  InterfaceReader(Class<?> type, ErrorRegistry registry) {
    this.type = type;
    this.registry = registry;
    if (!type.isInterface() || type.isSealed()) {
      report.faults().add(type.getName() + " cannot be implemented. Make it a plain interface.");
      return;
    }
    readTypeArguments(type);
    Arrays.stream(type.getMethods())
        .filter(method -> !Modifier.isStatic(method.getModifiers()) && !isOfObject(method))
        .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
        .forEach(this::read);
  }

  private void read(Method method) {
    try {
      InvocationHandler body = ErrorProxy.bodyOf(method);
      if (body != null) {
        handlers.put(method, body);
        return;
      }
    } catch (IllegalAccessException closed) {
      fault(method, "has a body that cannot be called. Open its package in module-info.java.");
      return;
    }
    if (!method.getReturnType().isAssignableFrom(ErrorWithStatusCode.class)) {
      fault(
          method,
          "returns %s. Let it return ErrorWithStatusCode."
              .formatted(method.getReturnType().getSimpleName()));
    }
    String code = ErrorMethod.codeOf(method);
    ErrorDefinition definition = registry.find(code).orElse(null);
    if (definition == null) {
      String advice = registry.suggest(code, " Add it under errors.definitions.");
      fault(method, "names the unknown code " + Codes.upperSnake(code) + "." + advice);
    }
    Map<String, Parameter> info = readInfo(method);
    if (definition != null && info != null) {
      checkInfo(method, definition, info);
      ErrorMethod error =
          new ErrorMethod(
              definition.getName(), Arrays.stream(method.getParameters()).map(Slot::of).toList());
      handlers.put(method, (proxy, same, arguments) -> error.call(registry, arguments));
    }
  }

  /** Returns the parameters by their info key, or null if their names are not known. */
  private @Nullable Map<String, Parameter> readInfo(Method method) {
    Map<String, Parameter> info = new LinkedHashMap<>();
    int causes = 0;
    for (Parameter parameter : method.getParameters()) {
      String key = Slot.of(parameter).key();
      if (key == null) {
        causes++;
      } else if (!parameter.isNamePresent()
          && !parameter.isAnnotationPresent(ErrorInterface.Name.class)) {
        fault(
            method,
            "was compiled without parameter names. Compile with -parameters (Kotlin: -java-parameters), or give each parameter an @ErrorInterface.Name.");
        return null;
      } else if (info.put(key, parameter) != null) {
        fault(method, "has two parameters for the info '" + key + "'. Rename one.");
      }
    }
    if (causes > 1) {
      fault(method, "has " + causes + " Throwable parameters, but an error has one cause.");
    }
    return info;
  }

  private void checkInfo(Method method, ErrorDefinition definition, Map<String, Parameter> info) {
    String name = definition.getName();
    Set<String> filled = new HashSet<>(definition.getInfo().keySet());
    info.forEach(
        (key, parameter) -> {
          Class<?> required = definition.getRequiredInfo().get(key);
          Class<?> given = classOf(parameter);
          if (Slot.of(parameter).forLogs()) {
            if (required != null) {
              fault(
                  method,
                  "keeps '%s' private, but %s promises it to clients as required info."
                      .formatted(key, name));
            }
            return;
          }
          filled.add(key);
          report
              .sent()
              .add(new InterfaceReport.SentInfo(name, key, parameter.getParameterizedType()));
          if (required != null && !new RequiredInfo(key, required).acceptsA(given)) {
            fault(
                method,
                "takes '%s' as %s, but %s requires %s."
                    .formatted(key, given.getTypeName(), name, required.getTypeName()));
          }
        });
    for (String key : definition.getRequiredInfo().keySet()) {
      if (filled.add(key) && !info.containsKey(key)) {
        fault(
            method,
            "lacks '%s', which %s requires. Add a parameter of that name.".formatted(key, name));
      }
    }
    for (String key : InfoKeys.placeholdersOf(definition)) {
      if (!filled.contains(key)) {
        report
            .warnings()
            .add(
                "%s has no public parameter for {%s} of %s. Unless a cause or withInfo gives the value, clients see the placeholder."
                    .formatted(placeOf(method), key, name));
      }
    }
  }

  private void readTypeArguments(Class<?> child) {
    for (Type parent : child.getGenericInterfaces()) {
      if (parent instanceof ParameterizedType generic) {
        TypeVariable<?>[] variables = ((Class<?>) generic.getRawType()).getTypeParameters();
        for (int i = 0; i < variables.length; i++) {
          Type argument = generic.getActualTypeArguments()[i];
          typeArguments.put(variables[i], typeArguments.getOrDefault(argument, argument));
        }
      }
    }
    Arrays.stream(child.getInterfaces()).forEach(this::readTypeArguments);
  }

  /** Returns the boxed class, as the interface that is being read binds it. */
  private Class<?> classOf(Parameter parameter) {
    Type bound = typeArguments.get(parameter.getParameterizedType());
    Type raw = bound instanceof ParameterizedType generic ? generic.getRawType() : bound;
    return MethodType.methodType(raw instanceof Class<?> known ? known : parameter.getType())
        .wrap()
        .returnType();
  }

  private static boolean isOfObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  private void fault(Method method, String text) {
    report.faults().add(placeOf(method) + " " + text);
  }

  private String placeOf(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", type.getName() + "." + method.getName() + "(", ")"));
  }
}
