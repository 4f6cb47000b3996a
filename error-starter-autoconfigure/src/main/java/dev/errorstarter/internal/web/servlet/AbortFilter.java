package dev.errorstarter.internal.web.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/**
 * Makes the server drop the connection of a response that failed after it began, so that half a
 * body cannot pass for a whole one. It is the outermost filter, because in a WAR Boot's
 * ErrorPageFilter would swallow its exception.
 */
public record AbortFilter(Iterable<QuietAbort> aborts) implements Filter {
  static final String MESSAGE = "The response failed after it began; the cause is logged";

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!RequestErrorState.isBroken(request)) {
      chain.doFilter(request, response);
    }
    if (RequestErrorState.isBroken(request)) {
      abort(request, response);
    }
  }

  private void abort(ServletRequest request, ServletResponse response) throws IOException {
    if (request.getDispatcherType() == DispatcherType.INCLUDE) {
      // Tomcat has caught the exception, and includes its error page.
      response.flushBuffer();
      aborts.forEach(abort -> abort.withholdEnd(response));
    } else if (endsStreamFirst(request)) {
      request.startAsync().dispatch();
    } else {
      throw exception(request);
    }
  }

  /** On HTTP/2, Tomcat ends a stream properly before it resets it, except in an async dispatch. */
  private static boolean endsStreamFirst(ServletRequest request) {
    return request.getDispatcherType() == DispatcherType.REQUEST
        && request.getProtocol().startsWith("HTTP/2")
        && request.getServletContext().getServerInfo().contains("Tomcat")
        && request.isAsyncSupported()
        && !request.isAsyncStarted();
  }

  private IOException exception(ServletRequest request) {
    for (QuietAbort abort : aborts) {
      IOException exception = abort.exceptionFor(request.getServletContext().getServerInfo());
      if (exception != null) {
        return exception;
      }
    }
    return new IOException(MESSAGE);
  }
}
