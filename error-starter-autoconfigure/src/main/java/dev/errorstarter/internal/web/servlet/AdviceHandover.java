package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.CodedException;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.classes.PerClass;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.util.DisconnectedClientHelper;

/**
 * Connects {@code ProblemAdvice} to the {@link ProblemResolver}, so that both answer with the same
 * code. It puts a resolver on each side of the one that calls advices: the first offers the failure
 * to the advice, and the second collects an answer that the advice could not return to Spring.
 */
public final class AdviceHandover {

  /**
   * The field in which Spring keeps {@code spring.mvc.log-resolved-exception}. It has no getter.
   */
  private static final String WARN_LOGGER = "warnLogger";

  private static final ClassValue<Boolean> HAS_OWN_HANDLERS =
      new PerClass<>(
          controller -> new ExceptionHandlerMethodResolver(controller).hasExceptionMappings());

  private final Exception error;
  private final Supplier<@Nullable ModelAndView> resolver;

  /** Spring logs the message of what an advice resolves, which may quote a rejected password. */
  private final boolean springLogsResolved;

  private @Nullable ModelAndView keptAnswer;

  private AdviceHandover(
      Exception error, Supplier<@Nullable ModelAndView> resolver, boolean springLogsResolved) {
    this.error = error;
    this.resolver = resolver;
    this.springLogsResolved = springLogsResolved;
  }

  /** Returns the three resolvers that take the place of the one that calls advices. */
  static List<HandlerExceptionResolver> around(
      ExceptionHandlerExceptionResolver advices, HandlerExceptionResolver resolver) {
    DirectFieldAccessor fields = new DirectFieldAccessor(advices);
    boolean logs =
        !fields.isReadableProperty(WARN_LOGGER) || fields.getPropertyValue(WARN_LOGGER) != null;
    return List.of(
        (request, response, handler, error) -> {
          RequestErrorState.of(request).adviceHandover =
              new AdviceHandover(
                  error, () -> resolver.resolveException(request, response, handler, error), logs);
          return appHasHandlers(advices, handler)
                  && Errors.hasCauseInstanceOf(error, CodedException.class)
                  && isTakenForDisconnect(error)
              ? renderIfSwallowed(
                  advices.resolveException(request, response, handler, error), request, response)
              : null;
        },
        advices,
        (request, response, handler, error) -> collectAnswer(request));
  }

  /** Renders the problem, or throws to leave the failure to the resolvers after the advice. */
  @SuppressWarnings("ReferenceEquality") // The offer holds for that one exception only.
  public static ModelAndView renderOrRethrow(Exception thrown, HttpServletRequest request)
      throws Exception {
    RequestErrorState state = RequestErrorState.of(request);
    AdviceHandover offer = state.adviceHandover;
    // An earlier resolver that also calls advices has no offer: the app's resolvers come first.
    if (offer == null || offer.error != thrown) {
      throw isTakenForDisconnect(thrown) ? new Declined() : thrown;
    }
    state.adviceHandover = null;
    ModelAndView answer = offer.resolver.get();
    if (answer == null) {
      throw isTakenForDisconnect(thrown) ? new Declined() : thrown;
    } else if ((offer.springLogsResolved || state.broken) && !isTakenForDisconnect(thrown)) {
      offer.keptAnswer = answer;
      state.adviceHandover = offer;
      throw thrown;
    }
    return answer;
  }

  /**
   * Renders the problem after all if a handler of the app has rethrown a coded error to let it go,
   * and Spring has swallowed that. Then our advice was not called, and the response is untouched.
   */
  private static @Nullable ModelAndView renderIfSwallowed(
      @Nullable ModelAndView answer, HttpServletRequest request, HttpServletResponse response) {
    AdviceHandover offer = RequestErrorState.of(request).adviceHandover;
    boolean swallowed =
        answer != null
            && answer.isEmpty()
            && response.getStatus() == 200
            && ServletResponses.isEmpty(response);
    return offer != null && swallowed ? offer.resolver.get() : answer;
  }

  /** Most apps have none, and are spared the message that the check for a disconnect reads. */
  private static boolean appHasHandlers(
      ExceptionHandlerExceptionResolver advices, @Nullable Object handler) {
    return advices.getExceptionHandlerAdviceCache().size() != 1
        || (handler instanceof HandlerMethod method && HAS_OWN_HANDLERS.get(method.getBeanType()));
  }

  private static @Nullable ModelAndView collectAnswer(HttpServletRequest request) {
    RequestErrorState state = RequestErrorState.of(request);
    AdviceHandover offer = state.adviceHandover;
    state.adviceHandover = null;
    return offer != null
        ? ProblemResolver.throwIfTransferMustAbort(offer.keptAnswer, request)
        : null;
  }

  /**
   * If an advice throws what Spring takes for a lost client, such as any exception whose root cause
   * says "Connection reset by peer", Spring ends the request with an empty 200.
   */
  private static boolean isTakenForDisconnect(Exception error) {
    return DisconnectedClientHelper.isClientDisconnectedException(error);
  }

  /**
   * Declines a failure that cannot be thrown again. Spring logs this, and asks the next resolver.
   */
  private static final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Declined() {
      super("ProblemAdvice leaves this failure to the next resolver.", null, false, false);
    }
  }
}
