package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.CodedException;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.pipeline.write.ResponseFormat;
import dev.errorstarter.internal.web.BareStatus;
import dev.errorstarter.internal.web.BareStatusPolicies;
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
    /** In Spring MVC, from a handler. The filters are still to come. */
    HANDLER,
    /** In Spring MVC, before a handler was found or by a direct call. */
    DISPATCHER,
    FILTER
  }

  // Looked up late: the filter is created while the server starts, before most beans should be.
  private final Supplier<ProblemPipeline> pipeline;
  private final Supplier<AppErrorHandling> app;
  private final BareStatusPolicies bareStatuses;

  public ServletResponder(
      Supplier<ProblemPipeline> pipeline,
      Supplier<AppErrorHandling> app,
      BareStatusPolicies bareStatuses) {
    this.bareStatuses = bareStatuses;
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

  BareStatusPolicies bareStatuses() {
    return bareStatuses;
  }

  BareStatus bareStatus(int status, HttpServletRequest request, HttpServletResponse response) {
    Decision passed = RequestErrorState.of(request).passedToFilters;
    return new BareStatus(
        status,
        contextOf(request, response),
        response::containsHeader,
        passed != null ? passed.thrown() : null);
  }

  AppErrorHandling app() {
    return app.get();
  }

  boolean isAwaitedByFilter(
      Throwable error, HttpServletRequest request, HttpServletResponse response) {
    return pipeline.get().decider().isAwaitedByFilter(error, contextOf(request, response));
  }

  /** Returns false if the failure is for a filter to answer, and must be thrown on. */
  boolean respond(
      Throwable error, HttpServletRequest request, HttpServletResponse response, Layer layer) {
    RequestErrorState state = RequestErrorState.of(request);
    Decision decision = pipeline.get().decide(error, contextOf(request, response));
    if (decision.role() == Classification.Role.FOR_FILTERS
        && layer == Layer.HANDLER
        && !response.isCommitted()) {
      state.passedToFilters = decision;
      return false;
    }
    ProblemResponse answer = pipeline.get().respond(decision);
    state.answer = answer;
    if (response.isCommitted()) {
      // After sendError, the error dispatch is still to come. A redirect is whole as it is.
      state.broken =
          response.getStatus() < 300 && decision.role() != Classification.Role.CLIENT_DISCONNECTED;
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
        if (layer != Layer.FILTER && state.filtersEncoding != null) {
          // A filter's compression still applies to what is written from inside that filter.
          response.setHeader(HttpHeaders.CONTENT_ENCODING, state.filtersEncoding);
        }
        ServletResponses.write(answer, request, response);
      }
    } catch (IOException | RuntimeException gone) {
      LOG.debug("The problem could not be sent: {}", gone.getClass().getName());
    }
    return true;
  }

  /** Answers sendError. If that is a filter's answer to a handler's failure, the log gets both. */
  void answerError(
      int status,
      @Nullable Object cause,
      HttpServletRequest request,
      HttpServletResponse response) {
    RequestErrorState state = RequestErrorState.of(request);
    Decision passed = cause == null ? state.passedToFilters : null;
    Object message = request.getAttribute(RequestDispatcher.ERROR_MESSAGE);
    Throwable error =
        ProblemPipeline.errorFor(status, message, passed != null ? passed.thrown() : cause);
    if (passed != null && !passed.isExpected() && error instanceof CodedException coded) {
      coded.withExpected(false);
    }
    BareStatus bare = bareStatus(status, request, response);
    Throwable explanation = cause == null ? bareStatuses.causeOf(bare) : null;
    ProblemPipeline steps = pipeline.get();
    state.answer = steps.respond(steps.decideStatus(error, explanation, bare.request()));
  }

  /** Tells whether the app may have a body of its own that only an error dispatch can reach. */
  private boolean isForTheContainer(ProblemResponse answer, Layer layer) {
    return answer.format() == ResponseFormat.HTML
        ? app().mayHavePages()
        : layer == Layer.FILTER && app().hasErrorController();
  }
}
