package dev.errorstarter.servlet.internal;

import dev.errorstarter.internal.Causes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/**
 * Calls the {@link ProblemAdvice} directly when the app has no handler for a failure. Spring's way
 * to an advice costs more than the rendering, and never ends on causes that form a cycle.
 */
public final class AdviceShortcut implements WebMvcConfigurer {

  /** Spring looks through the causes by recursion. */
  private static final int DEEPEST_FOR_SPRING = 1000;

  private final ProblemAdvice advice;
  private final Map<Class<?>, ExceptionHandlerMethodResolver> controllers =
      new ConcurrentHashMap<>();

  public AdviceShortcut(ProblemAdvice advice) {
    this.advice = advice;
  }

  @Override
  public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
    for (int i = 0; i < resolvers.size(); i++) {
      if (resolvers.get(i) instanceof ExceptionHandlerExceptionResolver spring) {
        List<ExceptionHandlerMethodResolver> advices = new ArrayList<>();
        spring
            .getExceptionHandlerAdviceCache()
            .forEach(
                (bean, methods) -> {
                  if (bean.getBeanType() != ProblemAdvice.class) {
                    advices.add(methods);
                  }
                });
        // The second takes over when one of the app's handlers throws the failure on.
        resolvers.add(i + 1, this::render);
        resolvers.add(
            i,
            (request, response, handler, error) ->
                appHandles(error, handler, advices)
                    ? null
                    : render(request, response, handler, error));
        return;
      }
    }
  }

  private @Nullable ModelAndView render(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception error) {
    // With no handler, it may be an entry point that asks: nobody after it would answer.
    if (!advice.render(
        error,
        request,
        response,
        handler != null ? ServletResponder.Layer.HANDLER : ServletResponder.Layer.DISPATCHER)) {
      return null;
    } else if (ServletResponder.isBroken(request)) {
      // Filters on the way out must not finish the body as if all were well.
      throw new IllegalStateException("The response failed after it began; the cause is logged");
    }
    return new ModelAndView();
  }

  private boolean appHandles(
      Exception error, @Nullable Object handler, List<ExceptionHandlerMethodResolver> advices) {
    ExceptionHandlerMethodResolver controller =
        handler instanceof HandlerMethod method
            ? controllers.computeIfAbsent(method.getBeanType(), ExceptionHandlerMethodResolver::new)
            : null;
    boolean handles = false;
    Causes causes = new Causes(error);
    for (int depth = 0; causes.hasNext(); depth++) {
      if (depth == DEEPEST_FOR_SPRING) {
        return false;
      }
      Class<? extends Throwable> type = causes.next().getClass();
      handles = handles || (controller != null && handles(controller, type));
      for (ExceptionHandlerMethodResolver methods : advices) {
        handles = handles || handles(methods, type);
      }
    }
    return handles && !causes.isCyclic();
  }

  private static boolean handles(
      ExceptionHandlerMethodResolver methods, Class<? extends Throwable> type) {
    return methods.hasExceptionMappings() && methods.resolveMethodByExceptionType(type) != null;
  }
}
