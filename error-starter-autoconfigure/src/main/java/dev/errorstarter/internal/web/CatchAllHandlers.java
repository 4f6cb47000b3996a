package dev.errorstarter.internal.web;

import dev.errorstarter.CodedException;
import dev.errorstarter.internal.classes.PerClass;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.context.reactive.ReactiveWebApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/**
 * Finds the application's catch-all handlers: the {@code ExceptionHandler} methods that take every
 * {@code RuntimeException}. Where a method here takes a controller, null stands for a request that
 * has none, such as one for a functional route.
 */
public final class CatchAllHandlers {

  private static final ClassValue<ExceptionHandlerMethodResolver> METHODS =
      new PerClass<>(CatchAllHandlers::readMethods);
  private static final Map<Method, Boolean> IS_CATCH_ALL = new ConcurrentReferenceHashMap<>();

  private final ApplicationContext context;
  private final List<ControllerAdviceBean> advices;

  /** Creates the advice beans, so do not call it while another bean is being created. */
  public CatchAllHandlers(ApplicationContext context) {
    this.context = context;
    this.advices = ControllerAdviceBean.findAnnotatedBeans(context);
  }

  /** Returns the handler methods of a controller or an advice. */
  public static ExceptionHandlerMethodResolver methodsOf(Class<?> owner) {
    return METHODS.get(ClassUtils.getUserClass(owner));
  }

  public static boolean isCatchAll(Method handler) {
    Boolean known = IS_CATCH_ALL.get(handler);
    if (known == null) {
      known =
          classesNamedBy(handler).anyMatch(named -> named.isAssignableFrom(RuntimeException.class));
      IS_CATCH_ALL.put(handler, known);
    }
    return known;
  }

  /**
   * Returns the exceptions in a handler's annotation or else its parameters; none for another
   * method.
   */
  public static Stream<Class<?>> classesNamedBy(Method method) {
    ExceptionHandler handler =
        AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class);
    if (handler == null) {
      return Stream.empty();
    }
    Class<?>[] named =
        handler.exception().length > 0 ? handler.exception() : method.getParameterTypes();
    return Arrays.stream(named).filter(Throwable.class::isAssignableFrom);
  }

  public static @Nullable Method catchAllOf(Class<?> owner) {
    return methodsOf(owner).resolveMethodByExceptionType(RuntimeException.class);
  }

  /** Tells whether a catch-all of the controller, or of an advice for it, answers its failures. */
  public boolean applyTo(@Nullable Class<?> controller) {
    return ownersFor(controller).stream().anyMatch(owner -> catchAllOf(owner) != null);
  }

  /** Tells whether a catch-all gets the controller's coded errors too, as it can on WebFlux. */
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
    if (!(context instanceof ReactiveWebApplicationContext)) {
      return Optional.empty();
    }
    for (Class<?> owner : ownersFor(controller)) {
      Method chosen = methodsOf(owner).resolveMethodByExceptionType(CodedException.class);
      if (chosen != null) {
        return chosen.equals(catchAllOf(owner))
            ? Optional.of(owner.getName() + "." + chosen.getName() + "()")
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Returns them in the order in which Spring asks: the controller, and then its advices. */
  private List<Class<?>> ownersFor(@Nullable Class<?> controller) {
    List<Class<?>> owners = new ArrayList<>();
    Class<?> userClass = controller != null ? ClassUtils.getUserClass(controller) : null;
    if (userClass != null) {
      owners.add(userClass);
    }
    for (ControllerAdviceBean advice : advices) {
      Class<?> type = advice.getBeanType();
      if (type != null && advice.isApplicableToBeanType(userClass)) {
        owners.add(type);
      }
    }
    return owners;
  }

  private static ExceptionHandlerMethodResolver readMethods(Class<?> owner) {
    try {
      return new ExceptionHandlerMethodResolver(owner);
    } catch (IllegalStateException ambiguous) {
      // Spring reports that itself, at this controller's first failure.
      return new ExceptionHandlerMethodResolver(Object.class);
    }
  }
}
