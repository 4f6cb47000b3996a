package dev.errorstarter.internal.web.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * The MDC, the locale and the request scope that a handler had. They are gone when its failure has
 * passed the filters, but the app's hooks and the log entry need them.
 */
record HandlerContext(
    @Nullable Map<String, String> mdc,
    @Nullable LocaleContext locale,
    HttpServletRequest request,
    HttpServletResponse response)
    implements Executor {

  /** Returns an executor that runs a task at once, with this context and what the carriers add. */
  static Executor capture(
      HttpServletRequest request, HttpServletResponse response, List<ContextCarrier> carriers) {
    Executor all =
        new HandlerContext(
            MDC.getCopyOfContextMap(), LocaleContextHolder.getLocaleContext(), request, response);
    for (ContextCarrier carrier : carriers) {
      Executor outer = all;
      Executor inner = carrier.capture();
      all = task -> outer.execute(() -> inner.execute(task));
    }
    return all;
  }

  @Override
  public void execute(Runnable task) {
    Map<String, String> ownMdc = MDC.getCopyOfContextMap();
    LocaleContext ownLocale = LocaleContextHolder.getLocaleContext();
    RequestAttributes ownScope = RequestContextHolder.getRequestAttributes();
    // The handler's scope object refuses to be used again. Its beans are attributes of the request.
    ServletRequestAttributes scope = new ServletRequestAttributes(request, response);
    try {
      set(mdc, locale, scope);
      task.run();
    } finally {
      set(ownMdc, ownLocale, ownScope);
      scope.requestCompleted();
    }
  }

  private static void set(
      @Nullable Map<String, String> mdc,
      @Nullable LocaleContext locale,
      @Nullable RequestAttributes scope) {
    MDC.setContextMap(mdc != null ? mdc : Map.of());
    LocaleContextHolder.setLocaleContext(locale);
    RequestContextHolder.setRequestAttributes(scope);
  }
}
