package dev.errorstarter.servlet.internal;

import dev.errorstarter.internal.Causes;
import dev.errorstarter.internal.Chain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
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
  private final ObjectProvider<HandlerExceptionResolver> resolverBeans;
  private final Map<Class<?>, ExceptionHandlerMethodResolver> controllers =
      new ConcurrentHashMap<>();

  public AdviceShortcut(
      ProblemAdvice advice, ObjectProvider<HandlerExceptionResolver> resolverBeans) {
    this.resolverBeans = resolverBeans;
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
        Renderer renderer = new Renderer(resolvers);
        resolvers.add(i + 1, renderer);
        resolvers.add(
            i,
            (request, response, handler, error) ->
                appHandles(error, handler, advices)
                    ? null
                    : renderer.resolveException(request, response, handler, error));
        return;
      }
    }
  }

  private final class Renderer implements HandlerExceptionResolver {
    private final LaterResolvers later;

    Renderer(List<HandlerExceptionResolver> configured) {
      later =
          new LaterResolvers(
              () -> configured.stream().skip(configured.indexOf(this) + 1L), resolverBeans);
    }

    @Override
    public @Nullable ModelAndView resolveException(
        HttpServletRequest request,
        HttpServletResponse response,
        @Nullable Object handler,
        Exception error) {
      ModelAndView own = later.resolve(request, response, handler, error);
      return own != null ? own : render(request, response, handler, error);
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
    for (Causes causes = new Causes(error); causes.hasNext(); ) {
      Class<? extends Throwable> type = causes.next().getClass();
      boolean handles = controller != null && handles(controller, type);
      for (ExceptionHandlerMethodResolver methods : advices) {
        handles = handles || handles(methods, type);
      }
      if (handles) {
        return isWalkable(error);
      }
    }
    return false;
  }

  /** Tells whether other people's code can follow the causes without a guard. */
  static boolean isWalkable(Throwable error) {
    Chain chain = new Chain(error, DEEPEST_FOR_SPRING);
    return !chain.isCut() && !chain.isCyclic();
  }

  private static boolean handles(
      ExceptionHandlerMethodResolver methods, Class<? extends Throwable> type) {
    return methods.hasExceptionMappings() && methods.resolveMethodByExceptionType(type) != null;
  }
}
