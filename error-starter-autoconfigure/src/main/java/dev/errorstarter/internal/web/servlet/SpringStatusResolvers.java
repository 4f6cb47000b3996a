package dev.errorstarter.internal.web.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/**
 * Asks Spring's two status resolvers whether they would take a failure, and so keep it from the
 * resolvers after them. It asks private instances, since the app's own would log the rejected
 * values.
 */
final class SpringStatusResolvers {
  private static final ResponseStatusExceptionResolver STATUS =
      new ResponseStatusExceptionResolver();
  private static final DefaultHandlerExceptionResolver DEFAULT =
      new DefaultHandlerExceptionResolver();

  static {
    DEFAULT.setWarnLogCategory("");
  }

  private SpringStatusResolvers() {}

  /** A subclass is the app's. */
  static boolean isStatusResolver(HandlerExceptionResolver resolver) {
    return resolver.getClass() == STATUS.getClass() || resolver.getClass() == DEFAULT.getClass();
  }

  static boolean resolves(
      HandlerExceptionResolver resolver,
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception error) {
    HttpServletRequest unchanged =
        new HttpServletRequestWrapper(request) {
          @Override
          public void setAttribute(String name, @Nullable Object value) {}
        };
    HandlerExceptionResolver quiet = resolver.getClass() == STATUS.getClass() ? STATUS : DEFAULT;
    return quiet.resolveException(unchanged, new DiscardedResponse(response), handler, error)
        != null;
  }

  private static final class DiscardedResponse extends NoSendErrorResponse {
    DiscardedResponse(HttpServletResponse response) {
      super(response);
    }

    @Override
    public boolean isCommitted() {
      return false;
    }

    @Override
    public void setStatus(int status) {}

    @Override
    public void addHeader(String name, @Nullable String value) {}
  }
}
