package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.Decider;
import dev.errorstarter.internal.pipeline.decide.Decision;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.web.util.WebUtils;

/**
 * Says who answers a failure of Spring MVC that no handler of the app's takes: the advice, the
 * resolver, or somebody further out.
 *
 * @param passToFilters the classes of {@code errors.pass-to-filters}
 */
public record FailureRouting(
    ServletResponder responder, List<Class<? extends Throwable>> passToFilters) {

  /** A response that has begun is left to the resolver, which can break it off. */
  public boolean isForAdvice(
      Throwable error, HttpServletRequest request, HttpServletResponse response) {
    return isCoded(error)
        && !isListed(error)
        && !isAnsweredFurtherOut(request)
        && !response.isCommitted();
  }

  /** See {@link Decider#isCoded}. */
  boolean isCoded(Throwable error) {
    return responder.decider().isCoded(error);
  }

  /** Tells whether a filter waits for this failure, to answer it in a way of its own. */
  boolean isAwaitedByFilter(Decision decision) {
    return decision.role() == Classification.Role.FOR_FILTERS || isListed(decision.thrown());
  }

  /**
   * The page that includes another gets its failure, and the error dispatch gets that of an error
   * page.
   */
  static boolean isAnsweredFurtherOut(HttpServletRequest request) {
    RequestErrorState state = RequestErrorState.find(request);
    return WebUtils.isIncludeRequest(request) || (state != null && state.inErrorDispatch);
  }

  private boolean isListed(Throwable error) {
    return !passToFilters.isEmpty()
        && Causes.anyVisible(
            error, link -> passToFilters.stream().anyMatch(type -> type.isInstance(link)));
  }
}
