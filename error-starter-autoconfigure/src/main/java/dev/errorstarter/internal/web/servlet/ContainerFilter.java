package dev.errorstarter.internal.web.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/**
 * Tells the container how a failed request ends, once no other filter can get in the way. In a WAR,
 * Boot's ErrorPageFilter would swallow an abort, and Spring 7.0's observation filter would report
 * the exception for an error page once more.
 */
public record ContainerFilter(Iterable<QuietAbort> aborts) implements Filter {
  private static final String JETTY_EXCEPTION = "org.eclipse.jetty.server.error_exception";
  private static final String TOMCAT_ASYNC_SUPPORTED = "org.apache.catalina.ASYNC_SUPPORTED";

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!RequestErrorState.isBroken(request)) {
      chain.doFilter(request, response);
    }
    RequestErrorState state = RequestErrorState.find(request);
    if (state != null && state.broken) {
      abort(request, response);
    } else if (state != null && state.errorForPage != null) {
      // The container chooses the error page by this exception, as if it had caught it itself.
      request.setAttribute(RequestDispatcher.ERROR_EXCEPTION, state.errorForPage);
      request.setAttribute(JETTY_EXCEPTION, state.errorForPage);
    }
  }

  /** Makes the server drop the connection, so that half a body cannot pass for a whole one. */
  private void abort(ServletRequest request, ServletResponse response) throws IOException {
    if (request.getDispatcherType() == DispatcherType.INCLUDE) {
      // Tomcat has caught the exception, and includes its error page.
      response.flushBuffer();
      aborts.forEach(abort -> abort.withholdEnd(response));
    } else if (endsStreamFirst(request)) {
      // A filter without async support has switched that off, but it has returned by now.
      request.setAttribute(TOMCAT_ASYNC_SUPPORTED, true);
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
        && !request.isAsyncStarted();
  }

  private IOException exception(ServletRequest request) {
    for (QuietAbort abort : aborts) {
      IOException exception = abort.exceptionFor(request.getServletContext().getServerInfo());
      if (exception != null) {
        return exception;
      }
    }
    return new IOException("The response failed after it began; the cause is logged");
  }
}
