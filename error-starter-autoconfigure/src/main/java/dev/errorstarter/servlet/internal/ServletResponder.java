package dev.errorstarter.servlet.internal;

import dev.errorstarter.CodedException;
import dev.errorstarter.Errors;
import dev.errorstarter.problem.internal.Answer;
import dev.errorstarter.problem.internal.Exchange;
import dev.errorstarter.problem.internal.Failure;
import dev.errorstarter.problem.internal.NamedRecognizer;
import dev.errorstarter.problem.internal.Preference;
import dev.errorstarter.problem.internal.ProblemPipeline;
import dev.errorstarter.problem.internal.RequestSource;
import dev.errorstarter.problem.internal.Verdict;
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
public final class ServletResponder implements RequestSource {
  private static final Logger LOG = LoggerFactory.getLogger(ServletResponder.class);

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

  @Override
  public @Nullable Exchange find(@Nullable Object exchange) {
    return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
            && current.getResponse() != null
        ? new ServletExchange(current.getRequest(), current.getResponse(), site())
        : null;
  }

  Site site() {
    return site.get();
  }

  boolean isRefusal(Throwable error, HttpServletRequest request, HttpServletResponse response) {
    return Errors.stream(error).anyMatch(NamedRecognizer::isRefusal)
        && decide(error, request, response).role() == Verdict.Role.SECURITY;
  }

  /** Returns false if the failure is Spring Security's to handle, and must be thrown on. */
  boolean respond(
      Throwable error, HttpServletRequest request, HttpServletResponse response, Layer layer) {
    RequestNotes notes = RequestNotes.of(request);
    Failure failure = decide(error, request, response);
    if (failure.role() == Verdict.Role.SECURITY
        && layer == Layer.HANDLER
        && !response.isCommitted()) {
      notes.refusal = failure;
      return false;
    }
    Answer answer = pipeline.get().answer(failure);
    notes.answer = answer;
    if (response.isCommitted()) {
      // After sendError, the error dispatch is still to come. A redirect is whole as it is.
      notes.broken = response.getStatus() < 300 && failure.role() != Verdict.Role.CLIENT_LEFT;
      return true;
    }
    try {
      ServletResponses.start(answer, response);
      if (answer.contentType() != null && isForTheContainer(answer, layer)) {
        ErrorDispatch.prepare(request, response);
        if (failure.isForeign()) {
          // The container chooses a page by it, as if it had caught it.
          request.setAttribute(RequestDispatcher.ERROR_EXCEPTION, error);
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
      @Nullable String message,
      @Nullable Throwable cause,
      HttpServletRequest request,
      HttpServletResponse response) {
    RequestNotes notes = RequestNotes.of(request);
    Failure refusal = cause == null ? notes.refusal : null;
    Throwable error =
        ProblemPipeline.errorFor(status, message, refusal != null ? refusal.getError() : cause);
    if (refusal != null && !refusal.isExpected() && error instanceof CodedException coded) {
      coded.withExpected(false);
    }
    notes.answer = pipeline.get().answer(decide(error, request, response));
  }

  private Failure decide(
      Throwable error, HttpServletRequest request, HttpServletResponse response) {
    return pipeline.get().decide(error, new ServletExchange(request, response, site()));
  }

  /** Tells whether the app may have a body of its own that only an error dispatch can reach. */
  private boolean isForTheContainer(Answer answer, Layer layer) {
    return answer.preference() == Preference.HTML
        ? site().mayHavePages()
        : layer == Layer.FILTER && site().hasErrorController();
  }
}
