package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.CodedException;
import dev.errorstarter.internal.pipeline.decide.Decider;
import dev.errorstarter.internal.web.CatchAllHandlers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.reactive.result.method.InvocableHandlerMethod;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Keeps coded errors from the app's catch-all advice. WebFlux has no hook in its search for a
 * handler, so this advice comes first, and passes them on to the filters and the {@link
 * ProblemWebExceptionHandler}.
 */
@RestControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class CodedErrorAdvice {

  private final Supplier<AppAdvices> others;
  private final Supplier<Decider> decider;

  public CodedErrorAdvice(ApplicationContext context, Supplier<Decider> decider) {
    this.others = SingletonSupplier.of(() -> new AppAdvices(context))::obtain;
    this.decider = decider;
  }

  /**
   * Spring calls this for any failure with a CodedException in its chain, and asks no second
   * advice. So the handler that it would have called is called here, unless that is a catch-all and
   * the error is coded. The error is signalled, since Spring may take one that is thrown, or that
   * of a {@code Mono<Void>}, for a lost client.
   */
  @ExceptionHandler(CodedException.class)
  Mono<ResponseEntity<Void>> passOn(Throwable thrown, ServerWebExchange exchange) {
    InvocableHandlerMethod handler = others.get().handlerFor(thrown, exchange);
    return handler == null
            || (CatchAllHandlers.isCatchAll(handler.getMethod()) && decider.get().isCoded(thrown))
        ? Mono.error(thrown)
        : others.get().call(handler, thrown, exchange).then(Mono.empty());
  }

  /** An app that has a handler for a coded class has chosen itself who gets those errors. */
  public static final class IsNeeded implements Condition {

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      ConfigurableListableBeanFactory beans = context.getBeanFactory();
      List<Class<?>> advices = beans != null ? advicesIn(beans) : List.of();
      return advices.stream().anyMatch(advice -> CatchAllHandlers.catchAllOf(advice) != null)
          && advices.stream()
              .flatMap(advice -> Arrays.stream(ReflectionUtils.getAllDeclaredMethods(advice)))
              .flatMap(CatchAllHandlers::classesNamedBy)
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
  }
}
