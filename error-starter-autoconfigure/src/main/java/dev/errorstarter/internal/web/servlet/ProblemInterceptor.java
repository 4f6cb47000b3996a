package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.StatusErrors;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProviders;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;

/** Gives the app's error page the problem, and keeps Boot's own error bodies from being sent. */
public final class ProblemInterceptor implements HandlerInterceptor {
  private static final String ERROR_VIEW = "error";

  private final Supplier<Boolean> hasErrorView;

  public ProblemInterceptor(ApplicationContext context) {
    this.hasErrorView = SingletonSupplier.of(() -> hasErrorView(context))::obtain;
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    String encoding = response.getHeader(HttpHeaders.CONTENT_ENCODING);
    if (encoding != null) {
      RequestErrorState.of(request).filtersEncoding = encoding;
    }
    RequestErrorState state = RequestErrorState.find(request);
    if (state != null && state.inErrorDispatch) {
      state.pageReached = true;
      // Of BasicErrorController, only the method for pages may run. The other sends Boot's JSON.
      return !isBasicErrorController(handler)
          || ((HandlerMethod) handler).getMethod().getReturnType() == ModelAndView.class;
    } else if (isBasicErrorController(handler)
        && request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) == null) {
      throw StatusErrors.withDetail(404, null);
    }
    return true;
  }

  @Override
  public void postHandle(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable ModelAndView page) {
    RequestErrorState state = RequestErrorState.find(request);
    if (page == null || state == null || state.answer == null || !state.inErrorDispatch) {
      return;
    }
    state.answer.addTo(page.getModel());
    if (isBasicErrorController(handler)) {
      // Boot turns a status that it has no name for into a 500, so the real one is set again.
      response.setStatus(state.answer.status());
      if (ERROR_VIEW.equals(page.getViewName()) && !hasErrorView.get()) {
        page.clear();
      }
    }
  }

  private static boolean isBasicErrorController(Object handler) {
    return handler instanceof HandlerMethod method
        && MvcErrorHandling.isBasicErrorController(method.getBeanType());
  }

  /** Boot's whitelabel page goes by the same name, but is not the app's own. */
  private static boolean hasErrorView(ApplicationContext context) {
    return new TemplateAvailabilityProviders(context).getProvider(ERROR_VIEW, context) != null
        || (context.containsBean(ERROR_VIEW)
            && context.getBean(ERROR_VIEW) instanceof View view
            && view.getClass().getEnclosingClass() != ErrorMvcAutoConfiguration.class);
  }
}
