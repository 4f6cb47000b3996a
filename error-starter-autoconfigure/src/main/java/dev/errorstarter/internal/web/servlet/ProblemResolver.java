package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.Decision;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Gets the failures of Spring MVC that no handler method has taken. It answers those that the app
 * has mapped, and those that Spring's own resolvers would answer, just before which it stands. Any
 * other goes on as it does without the starter, until the {@link ProblemFilter} answers it.
 */
record ProblemResolver(FailureRouting routing, SpringResolvers spring)
    implements HandlerExceptionResolver {

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception error) {
    if (FailureRouting.isAnsweredFurtherOut(request)) {
      return null;
    } else if (RequestErrorState.isBroken(request)
        || isEventStreamTimeout(error, request, response)) {
      // A filter may hand back the failure that has broken the response, which is reported already.
      return new ModelAndView();
    }
    ServletResponder responder = routing.responder();
    Decision decision = responder.decide(error, request, response);
    // With no handler, the caller may be a filter or an authentication entry point, and then
    // nobody is left to answer.
    if (handler != null) {
      responder.findChallenges(decision, request, response);
      if (!ServletResponses.hasBegunAsSuccess(response)
          && goesToFilters(error, decision, request)) {
        return passToFilters(error, decision, request, response);
      }
    }
    responder.respondInMvc(decision, request, response);
    if (RequestErrorState.isBroken(request)) {
      // No filter may take the response for a whole one, and finish it on the way out.
      throw rethrow(readable(error));
    }
    return new ModelAndView();
  }

  private boolean goesToFilters(Exception error, Decision decision, HttpServletRequest request) {
    return routing.isAwaitedByFilter(decision)
        || (ProblemFilter.isAround(request)
            && !decision.isDeclared()
            && decision.role() != Classification.Role.CLIENT_DISCONNECTED
            && !spring.wouldAnswer(AsyncTimeoutInterceptor.timeoutInPlaceOf(error, request)));
  }

  /** Declines, so that later resolvers are asked, or throws where Spring's must not be. */
  @SuppressWarnings("ReferenceEquality") // exceptions are told apart by identity
  private @Nullable ModelAndView passToFilters(
      Exception error,
      Decision decision,
      HttpServletRequest request,
      HttpServletResponse response) {
    Exception thrown = readable(error);
    routing
        .responder()
        .passToFilters(decision, thrown, routing.isAwaitedByFilter(decision), request, response);
    if (thrown != error
        || spring.wouldAnswer(error)
        || SpringResolvers.mistakeForLostClient(error)) {
      throw rethrow(thrown);
    }
    return null;
  }

  /** Returns the error, or another in the place of one that would break Spring or a filter. */
  private static Exception readable(Exception error) {
    return SpringResolvers.canFollowCauses(error) && Throwables.isPrintable(error)
        ? error
        : new IllegalStateException(
            "The handler threw a " + error.getClass().getName() + " that cannot be read");
  }

  /** Throws a checked exception too, as the DispatcherServlet does with an unresolved one. */
  @SuppressWarnings("unchecked") // The cast is erased, which is what lets the exception through.
  private static <T extends Exception> RuntimeException rethrow(Exception error) throws T {
    throw (T) error;
  }

  /**
   * The time-out is the normal end of a stream of server-sent events. The client then connects
   * again.
   */
  private static boolean isEventStreamTimeout(
      Exception error, HttpServletRequest request, HttpServletResponse response) {
    return response.isCommitted()
        && AsyncTimeoutInterceptor.timeoutInPlaceOf(error, request)
            instanceof AsyncRequestTimeoutException
        && ServletResponses.isEventStream(response);
  }
}
