package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.StatusErrors;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.Decider;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.pipeline.write.ResponseFormat;
import dev.errorstarter.internal.web.BareStatus;
import dev.errorstarter.internal.web.BareStatusPolicies;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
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

  // These are looked up late, because the filter is created while the server starts, before most
  // beans should be.
  private final Supplier<ProblemPipeline> pipeline;
  private final Supplier<AppErrorHandling> app;
  private final BareStatusPolicies bareStatuses;
  private final Supplier<ChallengeSource> challenges;
  private final Supplier<List<ContextCarrier>> carriers;

  public ServletResponder(
      Supplier<ProblemPipeline> pipeline,
      Supplier<AppErrorHandling> app,
      BareStatusPolicies bareStatuses,
      Supplier<ChallengeSource> challenges,
      Supplier<List<ContextCarrier>> carriers) {
    this.pipeline = SingletonSupplier.of(pipeline)::obtain;
    this.app = SingletonSupplier.of(app)::obtain;
    this.bareStatuses = bareStatuses;
    this.challenges = SingletonSupplier.of(challenges)::obtain;
    this.carriers = SingletonSupplier.of(carriers)::obtain;
  }

  @Override
  public @Nullable FailureContext find(@Nullable Object exchange) {
    return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
            && current.getResponse() != null
        ? contextOf(current.getRequest(), current.getResponse())
        : null;
  }

  /** Works out what a failure in Spring MVC means. Nothing is reported or sent yet. */
  public Decision decide(
      Exception error, HttpServletRequest request, HttpServletResponse response) {
    PassedFailure passed = RequestErrorState.of(request).passed;
    // A filter may catch a handler's failure, and hand it to Spring MVC's resolvers.
    Throwable failure =
        passed != null && passed.arrivedAs(error)
            ? passed.decision().thrown()
            : AsyncTimeoutInterceptor.timeoutInPlaceOf(error, request);
    return pipeline.get().decide(failure, contextOf(request, response));
  }

  /** Answers from inside Spring MVC, so that the app's filters see a response and no exception. */
  public void respondInMvc(
      Decision decision, HttpServletRequest request, HttpServletResponse response) {
    clearInterrupt();
    send(pipeline.get().fill(decision), true, request, response);
  }

  /**
   * Keeps what {@link #respondInFilter} will need of a handler's failure.
   *
   * @param thrown the exception that the filters are about to get
   * @param awaited whether one of them is expected to answer it
   */
  void passToFilters(
      Decision decision,
      Exception thrown,
      boolean awaited,
      HttpServletRequest request,
      HttpServletResponse response) {
    RequestErrorState.of(request).passed =
        new PassedFailure(
            decision,
            thrown,
            awaited ? null : pipeline.get().fill(decision),
            HandlerContext.capture(request, response, carriers.get()));
  }

  /** Answers an exception that has come out of the app's filters. */
  void respondInFilter(Throwable error, HttpServletRequest request, HttpServletResponse response) {
    clearInterrupt();
    RequestErrorState state = RequestErrorState.of(request);
    state.inHandlerContext(
        () -> send(problemFor(error, state.passed, request, response), false, request, response));
  }

  private Problem problemFor(
      Throwable error,
      @Nullable PassedFailure passed,
      HttpServletRequest request,
      HttpServletResponse response) {
    ProblemPipeline steps = pipeline.get();
    if (passed == null || !passed.arrivedAs(error)) {
      return steps.fill(steps.decide(error, contextOf(request, response)));
    }
    Decision inHandler = passed.decision();
    return passed.problem() != null
        ? passed.problem()
        : steps.fill(steps.decide(inHandler.thrown(), inHandler.context()));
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
    ProblemPipeline steps = pipeline.get();
    clearInterrupt();
    state.inHandlerContext(
        () -> {
          Decision decision =
              cause != null
                  ? steps.decide(StatusErrors.of(status, message, cause), bare.request())
                  : steps.decideStatus(
                      status,
                      message,
                      bareStatuses.causeOf(bare),
                      state.answeredByFilter(request),
                      bare.request());
          ProblemResponse answer = answer(steps.fill(decision), false, state, response);
          // Whoever calls sendError has set the Location for this very response.
          state.answer =
              answer.withDefaultHeader(HttpHeaders.LOCATION, state.header(HttpHeaders.LOCATION));
        });
  }

  /** Asks how a client could log in, if the app has made a handler's failure a 401. */
  void findChallenges(Decision decision, HttpServletRequest request, HttpServletResponse response) {
    if (decision.status() == 401 && decision.basis() != Decision.Basis.CLASSIFIER) {
      RequestErrorState.of(request).challenges =
          challenges.get().challengesFor(decision.source(), request, response);
    }
  }

  BareStatus bareStatus(int status, HttpServletRequest request, HttpServletResponse response) {
    Decision passed = RequestErrorState.of(request).awaitedByFilter();
    return new BareStatus(
        status,
        contextOf(request, response),
        response::containsHeader,
        passed != null ? passed.thrown() : null);
  }

  BareStatusPolicies bareStatuses() {
    return bareStatuses;
  }

  AppErrorHandling app() {
    return app.get();
  }

  Decider decider() {
    return pipeline.get().decider();
  }

  private FailureContext contextOf(HttpServletRequest request, HttpServletResponse response) {
    return new ServletFailureContext(request, response, app());
  }

  private void send(
      Problem problem, boolean inMvc, HttpServletRequest request, HttpServletResponse response) {
    RequestErrorState state = RequestErrorState.of(request);
    Decision decision = problem.decision();
    ProblemResponse answer = answer(problem, inMvc, state, response);
    state.answer = answer;
    if (response.isCommitted()) {
      state.broken =
          ServletResponses.hasBegunAsSuccess(response)
              && decision.role() != Classification.Role.CLIENT_DISCONNECTED;
      if (decision.endsEventStream() && !ServletResponses.append(answer.asEvent(), response)) {
        LOG.debug("The last event could not be sent");
      }
      return;
    }
    try {
      ServletResponses.start(answer, response);
      if (answer.contentType() != null && needsErrorDispatch(answer, inMvc)) {
        ErrorDispatch.saveOriginalRequest(request, response);
        if ((!inMvc && app().hasErrorController())
            || decision.basis() == Decision.Basis.DEFINITION
            || decision.basis() == Decision.Basis.UNKNOWN) {
          state.errorForPage = decision.thrown();
        }
        response.sendError(answer.status());
      } else if (answer.contentType() != null) {
        if (inMvc && state.filtersEncoding != null) {
          // A filter's compression still applies to what is written from inside that filter.
          response.setHeader(HttpHeaders.CONTENT_ENCODING, state.filtersEncoding);
        }
        ServletResponses.write(answer, request, response);
      }
    } catch (IOException | RuntimeException gone) {
      LOG.debug("The problem could not be sent: {}", gone.getClass().getName());
    }
  }

  /** Reports the problem, and makes its response. The app's error controller beats its renderer. */
  private ProblemResponse answer(
      Problem problem, boolean inMvc, RequestErrorState state, HttpServletResponse response) {
    ProblemPipeline steps = pipeline.get();
    ProblemResponse answer =
        !inMvc && app().hasErrorController()
            ? steps.respond(problem, false)
            : steps.respond(problem);
    String challenge = HttpHeaders.WWW_AUTHENTICATE;
    return answer.problemStatus() == 401
            && state.header(challenge).isEmpty()
            && !response.containsHeader(challenge)
        ? answer.withDefaultHeader(challenge, state.challenges)
        : answer;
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
  private boolean needsErrorDispatch(ProblemResponse answer, boolean inMvc) {
    return answer.format() == ResponseFormat.HTML
        ? app().mayHavePages()
        : !inMvc && app().hasErrorController();
  }
}
