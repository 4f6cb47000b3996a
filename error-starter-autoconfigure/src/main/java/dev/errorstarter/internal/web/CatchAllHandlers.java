package dev.errorstarter.internal.web;

import dev.errorstarter.CodedException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/**
 * Finds the application's catch-all handlers: the {@code ExceptionHandler} methods that take every
 * {@code RuntimeException}. Where a method here takes a controller, null stands for a request that
 * has none, such as one for a functional route.
 */
public final class CatchAllHandlers {

  /** It is given by name, because the class needs the Servlet API. */
  private static final String PROBLEM_ADVICE = "dev.errorstarter.web.ProblemAdvice";

  /** The methods that one controller or advice has for any exception, and for a coded error. */
  private record Handlers(
      Class<?> owner, @Nullable Method catchAll, @Nullable Method forCodedErrors) {

    static Handlers of(Class<?> owner) {
      try {
        ExceptionHandlerMethodResolver methods = new ExceptionHandlerMethodResolver(owner);
        return new Handlers(
            owner,
            methods.resolveMethodByExceptionType(RuntimeException.class),
            methods.resolveMethodByExceptionType(CodedException.class));
      } catch (IllegalStateException ambiguous) {
        // Spring reports that itself, at this controller's first failure.
        return new Handlers(owner, null, null);
      }
    }
  }

  private final Map<Class<?>, Handlers> handlersByClass = new ConcurrentHashMap<>();
  private final ApplicationContext context;
  private final List<ControllerAdviceBean> advices;

  /** Creates the advice beans, so do not call it while another bean is being created. */
  public CatchAllHandlers(ApplicationContext context) {
    this.context = context;
    this.advices = ControllerAdviceBean.findAnnotatedBeans(context);
  }

  /** Tells whether a catch-all of the controller, or of an advice for it, answers its failures. */
  public boolean applyTo(@Nullable Class<?> controller) {
    return handlersFor(controller).stream().anyMatch(handlers -> handlers.catchAll() != null);
  }

  /** Tells whether a catch-all gets the controller's coded errors too. */
  public boolean takeCodedErrorsOf(Class<?> controller) {
    return describeCatchAllTakingCodedErrors(controller).isPresent();
  }

  /** Returns the class and method name of each catch-all that gets coded errors. */
  public Set<String> describeThoseTakingCodedErrors() {
    Set<String> names = new TreeSet<>();
    describeCatchAllTakingCodedErrors(null).ifPresent(names::add);
    for (String beanName : context.getBeanNamesForAnnotation(Controller.class)) {
      describeCatchAllTakingCodedErrors(context.getType(beanName)).ifPresent(names::add);
    }
    return names;
  }

  /** Spring calls only the first method that fits, even if that one throws the error again. */
  private Optional<String> describeCatchAllTakingCodedErrors(@Nullable Class<?> controller) {
    for (Handlers handlers : handlersFor(controller)) {
      Method chosen = handlers.forCodedErrors();
      if (chosen != null) {
        return chosen.equals(handlers.catchAll())
            ? Optional.of(handlers.owner().getName() + "." + chosen.getName() + "()")
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Returns them in the order in which Spring asks: the controller, and then its advices. */
  private List<Handlers> handlersFor(@Nullable Class<?> controller) {
    List<Class<?>> owners = new ArrayList<>();
    Class<?> userClass = controller != null ? ClassUtils.getUserClass(controller) : null;
    if (userClass != null) {
      owners.add(userClass);
    }
    for (ControllerAdviceBean advice : advices) {
      Class<?> type = advice.getBeanType();
      if (type != null
          && !type.getName().equals(PROBLEM_ADVICE)
          && advice.isApplicableToBeanType(userClass)) {
        owners.add(type);
      }
    }
    return owners.stream()
        .map(owner -> handlersByClass.computeIfAbsent(owner, Handlers::of))
        .toList();
  }
}
