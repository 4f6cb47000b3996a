package dev.errorstarter.internal.servlet;

import dev.errorstarter.CodedException;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.decide.CurrentRequestFinder;
import dev.errorstarter.internal.decide.Decision;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.decide.SecurityRecognizer;
import dev.errorstarter.internal.decide.SecurityRefusals;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.write.ProblemResponse;
import dev.errorstarter.internal.write.ResponseFormat;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Hands a failure to the pipeline and sends its answer, whichever layer caught it. */
public final class ServletResponder implements CurrentRequestFinder {
  private static final Logger LOG = LoggerFactory.getLogger(ServletResponder.class);

  private static final String JETTY_EXCEPTION = "org.eclipse.jetty.server.error_exception";

  /** Where a failure was caught. */
  enum Layer {
    /** In Spring MVC, with Spring Security's filter still to come. */
    HANDLER,
    /** In Spring MVC, before a handler was found or by a direct call. */
    DISPATCHER,
    FILTER
  }

  // Looked up late: the filter is created while the server starts, before most beans should be.
  private final Supplier<ProblemPipeline> pipeline;
  private final Supplier<AppErrorHandling> app;
  private final boolean fillsEmpty;

  public ServletResponder(
      Supplier<ProblemPipeline> pipeline, Supplier<AppErrorHandling> app, boolean fillsEmpty) {
    this.fillsEmpty = fillsEmpty;
    this.pipeline = SingletonSupplier.of(pipeline)::obtain;
    this.app = SingletonSupplier.of(app)::obtain;
  }

  @Override
  public @Nullable FailureContext find(@Nullable Object exchange) {
    return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
            && current.getResponse() != null
        ? contextOf(current.getRequest(), current.getResponse())
        : null;
  }

  FailureContext contextOf(HttpServletRequest request, HttpServletResponse response) {
    return new ServletFailureContext(request, response, app());
  }

  boolean fillsEmpty() {
    return fillsEmpty;
  }

  AppErrorHandling app() {
    return app.get();
  }

  boolean isRefusal(Throwable error, HttpServletRequest request, HttpServletResponse response) {
    return Errors.stream(error).anyMatch(SecurityRecognizer::isRefusal)
        && pipeline.get().decide(error, contextOf(request, response)).role()
            == Meaning.Role.SECURITY;
  }

  /** Returns false if the failure is Spring Security's to handle, and must be thrown on. */
  boolean respond(
      Throwable error, HttpServletRequest request, HttpServletResponse response, Layer layer) {
    RequestNotes notes = RequestNotes.of(request);
    Decision decision = pipeline.get().decide(error, contextOf(request, response));
    if (decision.role() == Meaning.Role.SECURITY
        && layer == Layer.HANDLER
        && !response.isCommitted()) {
      notes.refusal = decision;
      return false;
    }
    ProblemResponse answer = pipeline.get().respond(decision);
    notes.answer = answer;
    if (response.isCommitted()) {
      // After sendError, the error dispatch is still to come. A redirect is whole as it is.
      notes.broken = response.getStatus() < 300 && decision.role() != Meaning.Role.CLIENT_LEFT;
      return true;
    }
    try {
      ServletResponses.start(answer, response);
      if (answer.contentType() != null && isForTheContainer(answer, layer)) {
        ErrorDispatch.prepare(request, response);
        if (decision.basis() == Decision.Basis.DEFINITION
            || decision.basis() == Decision.Basis.UNKNOWN) {
          // The container chooses a page by it, as if it had caught it.
          request.setAttribute(RequestDispatcher.ERROR_EXCEPTION, error);
          request.setAttribute(JETTY_EXCEPTION, error);
        }
        response.sendError(answer.status());
      } else if (answer.contentType() != null) {
        if (layer != Layer.FILTER && notes.filtersEncoding != null) {
          // A filter's compression still applies to what is written from inside that filter.
          response.setHeader(HttpHeaders.CONTENT_ENCODING, notes.filtersEncoding);
        }
        ServletResponses.write(answer, request, response);
      }
    } catch (IOException | RuntimeException gone) {
      LOG.debug("The problem could not be sent: {}", gone.getClass().getName());
    }
    return true;
  }

  /** Answers sendError. If that was Security's answer to a handler's failure, the log gets both. */
  void answerError(
      int status,
      @Nullable Object cause,
      HttpServletRequest request,
      HttpServletResponse response) {
    RequestNotes notes = RequestNotes.of(request);
    Decision refusal = cause == null ? notes.refusal : null;
    Object message = request.getAttribute(RequestDispatcher.ERROR_MESSAGE);
    Throwable error =
        ProblemPipeline.errorFor(status, message, refusal != null ? refusal.thrown() : cause);
    if (refusal != null && !refusal.isExpected() && error instanceof CodedException coded) {
      coded.withExpected(false);
    }
    ProblemPipeline steps = pipeline.get();
    FailureContext context = contextOf(request, response);
    Throwable known = refusal != null ? refusal.thrown() : notes.failedLogin;
    Decision mapped =
        cause == null && (refusal != null || context.handler() == null)
            ? SecurityRefusals.mapped(steps.decider(), status, known, context)
            : null;
    notes.answer = mapped != null ? steps.respond(mapped) : steps.respond(error, context);
  }

  /** Tells whether the app may have a body of its own that only an error dispatch can reach. */
  private boolean isForTheContainer(ProblemResponse answer, Layer layer) {
    return answer.format() == ResponseFormat.HTML
        ? app().mayHavePages()
        : layer == Layer.FILTER && app().hasErrorController();
  }
}
