package dev.errorstarter.internal.servlet;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.decide.DataRestRecognizer;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.text.Statuses;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;

/**
 * Catches what happens outside Spring MVC: exceptions from filters and servlets, Spring Security's
 * refusals and the container's error dispatch. It wraps neither the request nor the response.
 */
public final class ProblemFilter implements Filter {
  private static final boolean SECURITY =
      ClassPath.has("org.springframework.security.web.FilterChainProxy");

  /** Data REST answers this one inside its controller, with no body. */
  private static final String WRONG_METHOD =
      DataRestRecognizer.WEBMVC
          + "RepositoryPropertyReferenceController$HttpRequestMethodNotSupportedException";

  private static final String HANDLED =
      "org.springframework.web.servlet.DispatcherServlet.EXCEPTION";

  private final ServletResponder responder;
  private final ErrorDispatch errorDispatch;

  public ProblemFilter(ServletResponder responder) {
    this.responder = responder;
    this.errorDispatch = new ErrorDispatch(responder);
  }

  @Override
  public void doFilter(
      ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
      throws IOException, ServletException {
    if (!(servletRequest instanceof HttpServletRequest request
        && servletResponse instanceof HttpServletResponse response)) {
      chain.doFilter(servletRequest, servletResponse);
    } else if (request.getDispatcherType() == DispatcherType.REQUEST
        || request.getDispatcherType() == DispatcherType.ASYNC) {
      watch(request, response, chain);
    } else if (ErrorDispatch.isBeginning(request)) {
      errorDispatch.answer(request, response, chain);
    } else {
      chain.doFilter(request, response);
    }
  }

  private void watch(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    try {
      chain.doFilter(request, response);
    } catch (Throwable error) {
      if (!RequestNotes.isBroken(request)) {
        responder.respond(error, request, response, ServletResponder.Layer.FILTER);
        if (request.isAsyncStarted() && !RequestNotes.isBroken(request)) {
          request.getAsyncContext().complete();
        }
      }
    }
    if (Statuses.isError(response.getStatus()) && !request.isAsyncStarted()) {
      RequestNotes notes = RequestNotes.of(request);
      if (notes.answer == null) {
        ErrorDispatch.prepare(request, response);
        if (SECURITY && isRefusal(request, response, notes) && ServletResponses.isEmpty(response)) {
          response.sendError(response.getStatus());
        } else if (isToBeFilled(request, response)) {
          Throwable error =
              ProblemPipeline.errorForEmpty(response.getStatus(), notes.headers.entrySet());
          responder.respond(error, request, response, ServletResponder.Layer.FILTER);
        }
      }
      if (ServletResponses.MOCKS
          && !responder.app().hasErrorController()
          && MockContainer.takeError(request, response)) {
        errorDispatch.answer(request, response, (same, too) -> {});
      }
    }
  }

  private boolean isToBeFilled(HttpServletRequest request, HttpServletResponse response) {
    return (responder.fillsEmpty()
            || (request.getAttribute(HANDLED) instanceof Throwable handled
                && handled.getClass().getName().equals(WRONG_METHOD)))
        && !responder.contextOf(request, response).isProxied()
        // An outer filter's wrapper may hold a body that the container has not seen yet.
        && !(response instanceof ServletResponseWrapper && response.getContentType() != null)
        && ServletResponses.isEmpty(response);
  }

  /** The Bearer entry point, for one, sets a status and a challenge, and sends no error. */
  private static boolean isRefusal(
      HttpServletRequest request, HttpServletResponse response, RequestNotes notes) {
    int status = response.getStatus();
    return (status == 401
            || status == 403
            || (status == 400 && response.containsHeader(HttpHeaders.WWW_AUTHENTICATE)))
        && (request.getAttribute(ServletFailureContext.HANDLER) == null || notes.refusal != null);
  }
}
