package dev.errorstarter.servlet.internal;

import dev.errorstarter.CodedException;
import dev.errorstarter.internal.Statuses;
import dev.errorstarter.problem.internal.Answer;
import dev.errorstarter.problem.internal.Failure;
import dev.errorstarter.problem.internal.Preference;
import dev.errorstarter.problem.internal.ProblemPipeline;
import dev.errorstarter.problem.internal.Verdict;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.util.function.SingletonSupplier;

/** Hands a failure to the pipeline and sends its answer, whichever layer caught it. */
public final class ServletResponder {

  private static final Logger LOG = LoggerFactory.getLogger(ServletResponder.class);
  private static final String ANSWER = ServletResponder.class.getName() + ".answer";
  private static final String BROKEN = ServletResponder.class.getName() + ".broken";
  private static final String REFUSED = ServletResponder.class.getName() + ".refused";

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
  private final Supplier<Site> site;

  public ServletResponder(Supplier<ProblemPipeline> pipeline, Supplier<Site> site) {
    this.pipeline = SingletonSupplier.of(pipeline)::obtain;
    this.site = SingletonSupplier.of(site)::obtain;
  }

  static boolean isAnswered(ServletRequest request) {
    return request.getAttribute(ANSWER) != null;
  }

  /** Tells whether a failure came after the response began, so that the transfer must break. */
  static boolean isBroken(ServletRequest request) {
    return request.getAttribute(BROKEN) != null;
  }

  /** Tells whether a handler's failure was left to Spring Security. */
  static boolean isRefused(ServletRequest request) {
    return request.getAttribute(REFUSED) != null;
  }

  /**
   * Returns the error for sendError. If that is Security's answer to a handler's failure, the log
   * gets that too.
   */
  static Throwable errorFor(int status, @Nullable String message, ServletRequest request) {
    Failure refused = (Failure) request.getAttribute(REFUSED);
    Throwable error =
        ProblemPipeline.errorFor(status, message, refused != null ? refused.getError() : null);
    return refused != null && !refused.isExpected() && error instanceof CodedException coded
        ? coded.withExpected(false)
        : error;
  }

  Site site() {
    return site.get();
  }

  /** Returns false if the failure is Spring Security's to handle, and must be thrown on. */
  boolean respond(
      Throwable error, HttpServletRequest request, HttpServletResponse response, Layer layer) {
    Failure failure = pipeline.get().decide(error, new ServletExchange(request, response, site()));
    if (failure.role() == Verdict.Role.SECURITY
        && layer == Layer.HANDLER
        && !response.isCommitted()) {
      request.setAttribute(REFUSED, failure);
      return false;
    }
    boolean answeredBefore = isAnswered(request);
    Answer answer = pipeline.get().answer(failure);
    request.setAttribute(ANSWER, answer);
    if (response.isCommitted()) {
      if (!answeredBefore && failure.role() != Verdict.Role.CLIENT_LEFT) {
        request.setAttribute(BROKEN, true);
      }
      return true;
    }
    try {
      // A filter's compression still applies to what is written from inside that filter.
      String encoding = layer != Layer.FILTER ? WatchedResponse.filtersEncoding(request) : null;
      ServletResponses.start(answer, response);
      if (encoding != null) {
        response.setHeader(HttpHeaders.CONTENT_ENCODING, encoding);
      }
      if (answer.contentType() != null && isForTheContainer(answer, layer)) {
        response.sendError(answer.status());
      } else {
        finish(answer, request, response);
      }
    } catch (IOException | RuntimeException gone) {
      LOG.debug("The problem could not be sent: {}", gone.getClass().getName());
    }
    return true;
  }

  /** Answers the container's error dispatch. Returns false if the app's own page is to do that. */
  boolean respondToDispatch(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    int status =
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
            ? code
            : 500;
    Throwable cause =
        request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable thrown
            ? thrown
            : null;
    if (cause == null && !Statuses.isError(status)) {
      return !site().hasErrorController();
    }
    Answer answer = (Answer) request.getAttribute(ANSWER);
    if (answer == null) {
      Throwable error =
          ProblemPipeline.errorFor(
              status, (String) request.getAttribute(RequestDispatcher.ERROR_MESSAGE), cause);
      answer =
          pipeline
              .get()
              .answer(pipeline.get().decide(error, new ServletExchange(request, response, site())));
      request.setAttribute(ANSWER, answer);
      if (!response.isCommitted() && !site().hasErrorController()) {
        ServletResponses.start(answer, response);
      }
    }
    if (response.isCommitted()) {
      return true;
    } else if (site().hasErrorController()
        || (answer.preference() == Preference.HTML
            && !request.getRequestURI().endsWith(site().errorPath()))) {
      return false;
    }
    finish(answer, request, response);
    return true;
  }

  /** Tells whether the app has a body of its own that only an error dispatch can reach. */
  private boolean isForTheContainer(Answer answer, Layer layer) {
    boolean browser = answer.preference() == Preference.HTML;
    return site().hasErrorController()
        ? browser || layer == Layer.FILTER
        : browser && site().hasContainerPages();
  }

  private void finish(Answer answer, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (answer.preference() == Preference.HTML) {
      try {
        ServletResponses.clearBody(response);
        if (site().render(answer, request, response)) {
          return;
        }
      } catch (Throwable fault) {
        LOG.error("The app's error page failed, so the problem is sent in its place", fault);
        ServletResponses.clearBody(response);
      }
    }
    ServletResponses.write(answer, request, response);
  }
}
