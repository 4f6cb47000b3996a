package dev.errorstarter.servlet.internal;

import dev.errorstarter.problem.internal.QuietAbort;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ClassUtils;

/**
 * Catches what happens outside Spring MVC: exceptions from filters, {@code sendError}, Spring
 * Security's refusals and the container's error dispatch. It answers that dispatch itself, so a
 * secured error path cannot replace the status.
 */
public final class ProblemFilter implements Filter {

  private static final boolean SECURITY =
      ClassUtils.isPresent(
          "org.springframework.security.web.FilterChainProxy",
          ProblemFilter.class.getClassLoader());

  private final ServletResponder responder;
  private final Iterable<QuietAbort> aborts;

  public ProblemFilter(ServletResponder responder, Iterable<QuietAbort> aborts) {
    this.responder = responder;
    this.aborts = aborts;
  }

  @Override
  public void doFilter(
      ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
      throws IOException, ServletException {
    if (!(servletRequest instanceof HttpServletRequest request
        && servletResponse instanceof HttpServletResponse response)) {
      chain.doFilter(servletRequest, servletResponse);
    } else if (request.getDispatcherType() == DispatcherType.ERROR
        || isIncludedErrorPage(request)) {
      if (!responder.respondToDispatch(request, response)) {
        chain.doFilter(request, response);
      }
    } else if (request.getDispatcherType() == DispatcherType.INCLUDE) {
      chain.doFilter(request, response);
    } else {
      watch(request, response, chain);
    }
  }

  private void watch(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException {
    WatchedResponse watched = new WatchedResponse(request, response, responder);
    try {
      chain.doFilter(request, watched);
      if (SECURITY && isBareRefusal(request, watched)) {
        watched.sendError(watched.getStatus());
      }
    } catch (Throwable error) {
      if (!ServletResponder.isBroken(request)) {
        responder.respond(error, request, response, ServletResponder.Layer.FILTER);
        if (request.isAsyncStarted() && !ServletResponder.isBroken(request)) {
          request.getAsyncContext().complete();
        }
      }
    }
    if (ServletResponder.isBroken(request)) {
      throw abort(request);
    }
  }

  /** The Bearer entry point, for one, sets a status and a challenge, and sends no error. */
  private static boolean isBareRefusal(HttpServletRequest request, WatchedResponse response) {
    int status = response.getStatus();
    return (status == 401
            || status == 403
            || (status == 400 && response.containsHeader(HttpHeaders.WWW_AUTHENTICATE)))
        && response.isUntouched()
        && !request.isAsyncStarted()
        && !ServletResponder.isAnswered(request)
        && (request.getAttribute(ServletExchange.HANDLER) == null
            || ServletResponder.isRefused(request));
  }

  /** Tomcat appends the error page to a response that has begun. */
  private boolean isIncludedErrorPage(HttpServletRequest request) {
    return request.getDispatcherType() == DispatcherType.INCLUDE
        && request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) != null
        && (ServletResponder.isBroken(request)
            || String.valueOf(request.getAttribute(RequestDispatcher.INCLUDE_REQUEST_URI))
                .endsWith(responder.site().errorPath()));
  }

  /** An exception makes the server drop the connection, so half a body cannot pass for a whole. */
  private IOException abort(HttpServletRequest request) {
    for (QuietAbort abort : aborts) {
      IOException exception = abort.exceptionFor(request.getServletContext().getServerInfo());
      if (exception != null) {
        return exception;
      }
    }
    return new IOException("The response failed after it began; the cause is logged");
  }
}
