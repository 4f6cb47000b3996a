package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.CodedException;
import dev.errorstarter.internal.web.CatchAllHandlers;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import reactor.core.publisher.Mono;

/**
 * Keeps coded errors from the app's catch-all advice. WebFlux has no hook in its search for a
 * handler, so this advice comes first, and passes them on to the filters and the {@link
 * ProblemWebExceptionHandler}.
 */
@RestControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class CodedErrorAdvice {

  /** The error is signalled, since Spring may take one that is thrown for a lost client. */
  @ExceptionHandler(CodedException.class)
  Mono<Void> passOn(Throwable thrown) {
    return Mono.error(thrown);
  }

  /** Spring asks no second advice, so this one would hide a handler that names a coded class. */
  public static final class IsNeeded implements Condition {

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      ConfigurableListableBeanFactory beans = context.getBeanFactory();
      List<Class<?>> advices = beans != null ? advicesIn(beans) : List.of();
      return advices.stream().anyMatch(advice -> CatchAllHandlers.catchAllOf(advice) != null)
          && advices.stream()
              .flatMap(IsNeeded::classesNamedBy)
              .noneMatch(CodedException.class::isAssignableFrom);
    }

    private static List<Class<?>> advicesIn(ConfigurableListableBeanFactory beans) {
      List<Class<?>> advices = new ArrayList<>();
      for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
        Class<?> type = beans.getType(name, false);
        if (type != null && AnnotatedElementUtils.hasAnnotation(type, ControllerAdvice.class)) {
          advices.add(ClassUtils.getUserClass(type));
        }
      }
      return advices;
    }

    private static Stream<Class<?>> classesNamedBy(Class<?> advice) {
      return MethodIntrospector.selectMethods(
              advice,
              (Method method) ->
                  AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class))
          .entrySet()
          .stream()
          .flatMap(
              handler ->
                  Stream.concat(
                      Arrays.stream(handler.getValue().exception()),
                      Arrays.stream(handler.getKey().getParameterTypes())));
    }
  }
}
