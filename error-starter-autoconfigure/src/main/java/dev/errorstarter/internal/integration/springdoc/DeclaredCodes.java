package dev.errorstarter.internal.integration.springdoc;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.definitions.InvalidDefinitionsException;
import dev.errorstarter.internal.text.Spelling;
import dev.errorstarter.openapi.ErrorCodes;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Reads {@link ErrorCodes}, and stops the start if one names a code that is not registered. */
public record DeclaredCodes(ErrorRegistry registry, ListableBeanFactory beans)
    implements SmartInitializingSingleton {

  /** Returns the codes on a class or method, on what it overrides, and on composed annotations. */
  static Stream<String> on(AnnotatedElement element) {
    return AnnotatedElementUtils.findAllMergedAnnotations(element, ErrorCodes.class).stream()
        .flatMap(codes -> Arrays.stream(codes.value()));
  }

  @Override
  public void afterSingletonsInstantiated() {
    Set<String> faults = new TreeSet<>();
    for (String name : beans.getBeanNamesForAnnotation(Controller.class)) {
      Class<?> type = ClassUtils.getUserClass(requireNonNull(beans.getType(name)));
      check(type, type.getName(), faults);
      for (Method method :
          ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS)) {
        check(method, type.getName() + "." + method.getName() + "()", faults);
      }
    }
    if (!faults.isEmpty()) {
      throw new InvalidDefinitionsException(List.copyOf(faults));
    }
  }

  private void check(AnnotatedElement element, String place, Set<String> faults) {
    for (String code : on(element).filter(listed -> registry.find(listed).isEmpty()).toList()) {
      List<String> names =
          registry.getDefinitions().stream().map(ErrorDefinition::getName).toList();
      String fix = Spelling.suggest(code, names, " Define it, or remove it there.");
      faults.add("@ErrorCodes on " + place + ": the code " + code + " is not defined." + fix);
    }
  }
}
