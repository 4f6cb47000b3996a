package dev.errorstarter;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.chain.Complaint;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An abstract method of an error interface, and the error that a call of it creates.
 *
 * @param code the code as the method spells it
 * @param subclassConstructor the constructor of the return type, or null if a plain error will do
 */
record ErrorMethod(
    String code,
    List<Argument> arguments,
    @Nullable Constructor<? extends ErrorWithStatusCode> subclassConstructor) {

  /**
   * What becomes of one argument.
   *
   * @param infoKey null for the cause
   * @param boxedClass its class, with the type arguments of the interface filled in
   */
  record Argument(
      @Nullable String infoKey, boolean isPrivate, Type genericType, Class<?> boxedClass) {}

  ErrorWithStatusCode call(
      ErrorRegistry registry, String definitionName, @Nullable Object[] values) {
    Map<String, Object> info = new LinkedHashMap<>(8);
    Map<String, Object> privateInfo = new LinkedHashMap<>(4);
    Throwable cause = null;
    boolean causeIsHidden = false;
    boolean hasNullArgument = false;
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      Object value = values[i];
      if (value == null) {
        hasNullArgument = true;
      } else if (argument.infoKey() == null) {
        cause = (Throwable) value;
        causeIsHidden = argument.isPrivate();
      } else {
        (argument.isPrivate() ? privateInfo : info).put(argument.infoKey(), value);
      }
    }
    ErrorWithStatusCode error;
    try {
      error =
          instantiate(registry, registry.require(definitionName, info), info)
              .withPrivateInfo(privateInfo);
    } catch (IllegalArgumentException unregistered) {
      if (cause != null) {
        unregistered.addSuppressed(cause);
      }
      throw unregistered;
    }
    if (cause != null) {
      error = causeIsHidden ? error.withHiddenCause(cause) : error.withCause(cause);
    }
    // A null comes from the data and is no mistake in the code, so a strict registry allows it.
    error = registry.runHooksAndCheck(error, !hasNullArgument);
    if (!fitsReturnType(error)) {
      // The constructor has failed. The plain error cannot be returned, but throwing it here still
      // gives the client the response that the caller meant.
      throw error;
    }
    return error;
  }

  /** Prefers the factory that is registered for the code, unless its result has another type. */
  private ErrorWithStatusCode instantiate(
      ErrorRegistry registry, ErrorDefinition definition, Map<String, Object> info) {
    if (subclassConstructor != null && registry.findFactory(definition) == null) {
      return instantiateSubclass(registry, definition, info);
    }
    ErrorWithStatusCode fromRegistry = registry.instantiate(definition, info);
    if (fitsReturnType(fromRegistry)) {
      return fromRegistry;
    }
    ErrorWithStatusCode error = instantiateSubclass(registry, definition, info);
    for (Throwable suppressed : fromRegistry.getSuppressed()) {
      // A complaint with a cause says that the factory threw, which must still reach the log.
      if (suppressed instanceof Complaint && suppressed.getCause() != null) {
        error.addSuppressed(suppressed);
      }
    }
    return error;
  }

  private ErrorWithStatusCode instantiateSubclass(
      ErrorRegistry registry, ErrorDefinition definition, Map<String, Object> info) {
    return registry.instantiateWith(this::callConstructor, "constructor", definition, info);
  }

  private ErrorWithStatusCode callConstructor(ErrorDefinition definition) {
    try {
      return requireNonNull(subclassConstructor).newInstance(definition);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(
          "Could not call " + subclassConstructor,
          failure instanceof InvocationTargetException ? failure.getCause() : failure);
    }
  }

  private boolean fitsReturnType(ErrorWithStatusCode error) {
    return subclassConstructor == null || subclassConstructor.getDeclaringClass().isInstance(error);
  }
}
