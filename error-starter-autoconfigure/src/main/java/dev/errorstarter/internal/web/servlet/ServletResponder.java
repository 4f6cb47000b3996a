package dev.errorstarter.internal.web.servlet;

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
    /** In a filter or another servlet, outside Spring MVC. */
    FILTER
  }

  // These are looked up late, because the filter is created while the server starts, before most
  // beans should be.
  private final Supplier<ProblemPipeline> pipeline;
  private final Supplier<AppErrorHandling> app;
  private final BareStatusPolicies bareStatuses;
  private final Supplier<ChallengeSource> challenges;

  public ServletResponder(
      Supplier<ProblemPipeline> pipeline,
      Supplier<AppErrorHandling> app,
      BareStatusPolicies bareStatuses,
      Supplier<ChallengeSource> challenges) {
    this.challenges = SingletonSupplier.of(challenges)::obtain;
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
    clearInterrupt();
    Decision decision = pipeline.get().decide(error, contextOf(request, response));
    if (decision.status() == 401
        && decision.basis() != Decision.Basis.CLASSIFIER
        && layer == Layer.HANDLER) {
      state.challenges = challenges.get().challengesFor(decision.source(), request, response);
    }
    if (decision.role() == Classification.Role.FOR_FILTERS
        && layer == Layer.HANDLER
        && !response.isCommitted()) {
      state.passedToFilters = decision;
      return false;
    }
    ProblemResponse answer = answer(decision, layer == Layer.FILTER, state, response);
    if (response.isCommitted()) {
      // Only a success that has begun must be broken off. After sendError the error dispatch is
      // still to come, and a redirect is complete.
      state.broken =
          response.getStatus() < 300 && decision.role() != Classification.Role.CLIENT_DISCONNECTED;
      return true;
    }
    try {
      ServletResponses.start(answer, response);
      if (answer.contentType() != null && needsErrorDispatch(answer, layer)) {
        ErrorDispatch.saveOriginalRequest(request, response);
        if (decision.basis() == Decision.Basis.DEFINITION
            || decision.basis() == Decision.Basis.UNKNOWN) {
          // The container chooses the error page by this exception, as if it had caught it itself.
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
    Object message = request.getAttribute(RequestDispatcher.ERROR_MESSAGE);
    BareStatus bare = bareStatus(status, request, response);
    clearInterrupt();
    Decision decision =
        cause != null
            ? pipeline
                .get()
                .decide(ProblemPipeline.errorFor(status, message, cause), bare.request())
            : pipeline
                .get()
                .decideStatus(
                    status,
                    message,
                    bareStatuses.causeOf(bare),
                    state.passedToFilters,
                    bare.request());
    answer(decision, true, state, response);
  }

  /** Reports the failure, and makes its response. The app's error controller beats its renderer. */
  private ProblemResponse answer(
      Decision decision,
      boolean forErrorController,
      RequestErrorState state,
      HttpServletResponse response) {
    ProblemPipeline steps = pipeline.get();
    ProblemResponse answer =
        forErrorController && app().hasErrorController()
            ? steps.writer().write(steps.report(decision))
            : steps.respond(decision);
    String challenge = HttpHeaders.WWW_AUTHENTICATE;
    if (!state.challenges.isEmpty()
        && answer.problemStatus() == 401
        && !answer.headers().containsHeader(challenge)
        && !state.headers.containsKey(challenge)
        && !response.containsHeader(challenge)) {
      answer = answer.withHeader(challenge, state.challenges);
    }
    state.answer = answer;
    return answer;
  }

  /**
   * Tomcat sends nothing from a thread whose interrupt flag is set, and it sends only after the
   * last filter. The work that was to be interrupted has ended by now, so the flag is not set
   * again.
   */
  private static void clearInterrupt() {
    var unused = Thread.interrupted();
  }

  /** Tells whether the app may have a body of its own that only an error dispatch can reach. */
  private boolean needsErrorDispatch(ProblemResponse answer, Layer layer) {
    return answer.format() == ResponseFormat.HTML
        ? app().mayHavePages()
        : layer == Layer.FILTER && app().hasErrorController();
  }
}
