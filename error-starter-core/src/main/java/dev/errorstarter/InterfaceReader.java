package dev.errorstarter;

import dev.errorstarter.ErrorMethod.Argument;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the methods of an error interface by reflection, once for each interface. Nothing here
 * depends on a registry: {@link InterfaceChecker} compares the result with the definitions.
 */
final class InterfaceReader {

  /**
   * One method of the interface.
   *
   * @param body calls its own code; null if it has none
   * @param errorMethod null if it has code of its own
   * @param hasInfoKeys false if the names of its parameters were not compiled in
   * @param faults what is wrong with its signature, each as the rest of a sentence about the method
   */
  record DeclaredMethod(
      Method method,
      @Nullable InvocationHandler body,
      @Nullable ErrorMethod errorMethod,
      boolean hasInfoKeys,
      List<String> faults) {}

  private static final ClassValue<List<DeclaredMethod>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<DeclaredMethod> computeValue(Class<?> type) {
          return new InterfaceReader(type).readMethods();
        }
      };

  private final Map<Type, Type> typeArguments = new HashMap<>();
  private final Class<?> type;

  private InterfaceReader(Class<?> type) {
    this.type = type;
  }

  /** Returns the instance methods by name, without those of {@code Object}. */
  static List<DeclaredMethod> methodsOf(Class<?> type) {
    return METHODS.get(type);
  }

  private List<DeclaredMethod> readMethods() {
    readTypeArguments(type);
    return Arrays.stream(type.getMethods())
        .filter(method -> !Modifier.isStatic(method.getModifiers()) && !isObjectMethod(method))
        .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
        .map(this::readMethod)
        .toList();
  }

  private DeclaredMethod readMethod(Method method) {
    try {
      InvocationHandler body = ErrorProxy.findBody(method);
      if (body != null) {
        return new DeclaredMethod(method, body, null, false, List.of());
      }
    } catch (IllegalAccessException closed) {
      String fault = "has a body that cannot be called. Open its package in module-info.java.";
      return new DeclaredMethod(method, null, null, false, List.of(fault));
    }
    List<String> faults = new ArrayList<>();
    Constructor<? extends ErrorWithStatusCode> constructor =
        findSubclassConstructor(method, faults);
    List<Argument> arguments =
        Arrays.stream(method.getParameters()).map(this::readArgument).toList();
    boolean hasInfoKeys = Arrays.stream(method.getParameters()).allMatch(InterfaceReader::hasName);
    if (hasInfoKeys) {
      checkForDuplicates(arguments, faults);
    } else {
      faults.add(
          "was compiled without parameter names. Compile with -parameters (Kotlin: -java-parameters), or give each parameter an @ErrorInterface.Name.");
    }
    // Kotlin appends a dash and a hash to the name of a function that takes a value class.
    String code = nameOf(method, method.getName().replaceFirst("-[\\w-]{7}$", ""));
    ErrorMethod errorMethod = new ErrorMethod(code, arguments, constructor);
    return new DeclaredMethod(method, null, errorMethod, hasInfoKeys, List.copyOf(faults));
  }

  /** Returns null if a plain error fits the return type, or after adding a fault. */
  private @Nullable Constructor<? extends ErrorWithStatusCode> findSubclassConstructor(
      Method method, List<String> faults) {
    Class<?> returned = resolveClass(method.getGenericReturnType(), method.getReturnType());
    String name = returned.getSimpleName();
    if (returned.isAssignableFrom(ErrorWithStatusCode.class)) {
      return null;
    } else if (!ErrorWithStatusCode.class.isAssignableFrom(returned)) {
      faults.add("returns %s. Let it return ErrorWithStatusCode.".formatted(name));
    } else if (Modifier.isAbstract(returned.getModifiers())) {
      faults.add("returns %s, which is abstract. Return a concrete subclass.".formatted(name));
    } else if (!isVisibleToProxy(method.getReturnType())) {
      faults.add(
          "returns %s, which is less visible than the interface. Make that class public."
              .formatted(name));
    } else if (returned.isMemberClass() && !Modifier.isStatic(returned.getModifiers())) {
      faults.add("returns %s, which is an inner class. Make that class static.".formatted(name));
    } else {
      try {
        Constructor<? extends ErrorWithStatusCode> constructor =
            returned
                .asSubclass(ErrorWithStatusCode.class)
                .getDeclaredConstructor(ErrorDefinition.class);
        if (constructor.trySetAccessible()) {
          return constructor;
        }
        faults.add(
            "returns %s, whose constructor cannot be called. Open its package in module-info.java."
                .formatted(name));
      } catch (NoSuchMethodException missing) {
        faults.add(
            "returns %1$s, which has no constructor for a definition. Add %1$s(ErrorDefinition definition) { super(definition); }"
                .formatted(name));
      }
    }
    return null;
  }

  /**
   * The JDK puts the proxy of a public interface into a package of its own. There, its cast to a
   * package-private return type would fail at each call.
   */
  private boolean isVisibleToProxy(Class<?> returned) {
    return Modifier.isPublic(returned.getModifiers())
        || Modifier.isProtected(returned.getModifiers())
        || (!Modifier.isPublic(type.getModifiers())
            && returned.getPackageName().equals(type.getPackageName()));
  }

  private Argument readArgument(Parameter parameter) {
    Class<?> resolved = resolveClass(parameter.getParameterizedType(), parameter.getType());
    return new Argument(
        isCause(parameter) ? null : nameOf(parameter, parameter.getName()),
        parameter.isAnnotationPresent(ErrorInterface.Private.class),
        parameter.getParameterizedType(),
        MethodType.methodType(resolved).wrap().returnType());
  }

  private static void checkForDuplicates(List<Argument> arguments, List<String> faults) {
    Set<String> keys = new HashSet<>();
    int causes = 0;
    for (Argument argument : arguments) {
      if (argument.infoKey() == null) {
        causes++;
      } else if (!keys.add(argument.infoKey())) {
        faults.add("has two parameters for the info '" + argument.infoKey() + "'. Rename one.");
      }
    }
    if (causes > 1) {
      faults.add("has " + causes + " Throwable parameters, but an error has one cause.");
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

  /** Returns the class that this interface gives a parent's type variable, or else the erasure. */
  private Class<?> resolveClass(Type declared, Class<?> erasure) {
    Type bound = typeArguments.get(declared);
    Type raw = bound instanceof ParameterizedType generic ? generic.getRawType() : bound;
    return raw instanceof Class<?> known ? known : erasure;
  }

  private static boolean isCause(Parameter parameter) {
    return Throwable.class.isAssignableFrom(parameter.getType());
  }

  private static boolean hasName(Parameter parameter) {
    return isCause(parameter)
        || parameter.isNamePresent()
        || parameter.isAnnotationPresent(ErrorInterface.Name.class);
  }

  private static String nameOf(AnnotatedElement element, String javaName) {
    ErrorInterface.Name name = element.getAnnotation(ErrorInterface.Name.class);
    return name != null ? name.value() : javaName;
  }

  private static boolean isObjectMethod(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }
}
