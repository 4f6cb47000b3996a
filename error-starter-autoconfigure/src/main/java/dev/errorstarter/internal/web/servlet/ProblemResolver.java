package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.util.DisconnectedClientHelper;
import org.springframework.web.util.WebUtils;

/**
 * Renders the failures of Spring MVC that none of the app's handlers and resolvers takes. It stands
 * just before Spring's two resolvers that would only send a status.
 */
public final class ProblemResolver implements HandlerExceptionResolver {
  /** Spring looks through the causes by recursion, so a longer chain may overflow the stack. */
  private static final int DEEPEST_FOR_SPRING = 1000;

  private final ServletResponder responder;

  /** The classes of {@code errors.pass-to-filters}. */
  private final List<Class<? extends Throwable>> passToFilters;

  /** The resolvers that Spring would ask after this one, up to the last that is not its own. */
  private final Supplier<List<HandlerExceptionResolver>> later;

  private ProblemResolver(
      ServletResponder responder,
      List<Class<? extends Throwable>> passToFilters,
      Supplier<Stream<HandlerExceptionResolver>> later) {
    this.passToFilters = passToFilters;
    this.responder = responder;
    this.later =
        SingletonSupplier.of(
                () -> {
                  List<HandlerExceptionResolver> all = new ArrayList<>(later.get().toList());
                  while (!all.isEmpty()
                      && SpringStatusResolvers.isStatusResolver(all.get(all.size() - 1))) {
                    all.remove(all.size() - 1);
                  }
                  return all;
                })
            ::obtain;
  }

  /**
   * Returns Spring MVC's resolvers with the starter among them.
   *
   * @param beans the resolver beans that the dispatcher asks after these
   */
  public static List<HandlerExceptionResolver> insertInto(
      List<HandlerExceptionResolver> resolvers,
      ServletResponder responder,
      List<Class<? extends Throwable>> passToFilters,
      Supplier<Stream<HandlerExceptionResolver>> beans) {
    int place =
        (int)
            resolvers.stream()
                .takeWhile(resolver -> !SpringStatusResolvers.isStatusResolver(resolver))
                .count();
    List<HandlerExceptionResolver> rest = List.copyOf(resolvers.subList(place, resolvers.size()));
    ProblemResolver ours =
        new ProblemResolver(
            responder, passToFilters, () -> Stream.concat(rest.stream(), beans.get()));
    List<HandlerExceptionResolver> all = new ArrayList<>(resolvers);
    all.add(place, ours);
    for (int i = place - 1; i >= 0; i--) {
      if (resolvers.get(i) instanceof ExceptionHandlerExceptionResolver advices) {
        List<HandlerExceptionResolver> between = List.copyOf(resolvers.subList(i + 1, place));
        all.remove(i);
        all.addAll(i, AdviceHandover.around(advices, ours.forAdvice(between)));
        break;
      }
    }
    all.add(
        0,
        (request, response, handler, error) ->
            isSafeForSpring(error)
                ? null
                : throwIfTransferMustAbort(
                    ours.render(request, response, handler, error), request));
    return all;
  }

  /**
   * Returns what the advice calls. It first asks the app's resolvers that stand before this one.
   */
  private HandlerExceptionResolver forAdvice(List<HandlerExceptionResolver> between) {
    return (request, response, handler, error) -> {
      if (isAnsweredFurtherOut(request)
          || isListedForFilters(error)
          || responder.isAwaitedByFilter(error, request, response)) {
        return null;
      }
      for (HandlerExceptionResolver resolver : between) {
        ModelAndView own = resolver.resolveException(request, response, handler, error);
        if (own != null) {
          return own;
        }
      }
      return askLaterResolversOrRender(request, response, handler, error);
    };
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception error) {
    if (isAnsweredFurtherOut(request)) {
      return null;
    }
    ModelAndView answer = askLaterResolversOrRender(request, response, handler, error);
    if (answer == null && DisconnectedClientHelper.isClientDisconnectedException(error)) {
      // It is for a filter, but Spring's default resolver would take it for a lost client.
      ProblemResolver.<RuntimeException>rethrow(error);
    }
    return throwIfTransferMustAbort(answer, request);
  }

  /** Throws if the transfer has to break, so that no filter finishes the body on the way out. */
  static @Nullable ModelAndView throwIfTransferMustAbort(
      @Nullable ModelAndView answer, HttpServletRequest request) {
    if (answer != null && RequestErrorState.isBroken(request)) {
      throw new IllegalStateException(AbortFilter.MESSAGE);
    }
    return answer;
  }

  private @Nullable ModelAndView askLaterResolversOrRender(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception error) {
    Exception failure = AsyncTimeoutInterceptor.timeoutInPlaceOf(error, request);
    if (!later.get().isEmpty() && !responder.isAwaitedByFilter(failure, request, response)) {
      for (HandlerExceptionResolver resolver : later.get()) {
        if (!SpringStatusResolvers.isStatusResolver(resolver)) {
          ModelAndView own = resolver.resolveException(request, response, handler, failure);
          if (own != null) {
            return own;
          }
        } else if (SpringStatusResolvers.resolves(resolver, request, response, handler, failure)) {
          break;
        }
      }
    }
    if (isListedForFilters(failure)) {
      // It is thrown, not declined, so that Spring's status resolvers cannot take it either.
      RequestErrorState.of(request).rethrownByProperty = failure;
      ProblemResolver.<RuntimeException>rethrow(failure);
    }
    return render(request, response, handler, failure);
  }

  private boolean isListedForFilters(Throwable error) {
    return !passToFilters.isEmpty()
        && passToFilters.stream().anyMatch(type -> Errors.hasCauseInstanceOf(error, type));
  }

  /**
   * Throws a checked exception from a resolver, as the DispatcherServlet does with an unresolved
   * one.
   */
  @SuppressWarnings("unchecked") // The cast is erased, which is what lets the exception through.
  private static <T extends Exception> void rethrow(Exception error) throws T {
    throw (T) error;
  }

  /**
   * The page that includes another gets its failure, and the error dispatch gets that of an error
   * page.
   */
  private static boolean isAnsweredFurtherOut(HttpServletRequest request) {
    RequestErrorState state = RequestErrorState.find(request);
    return WebUtils.isIncludeRequest(request) || (state != null && state.inErrorDispatch);
  }

  private @Nullable ModelAndView render(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception error) {
    // With no handler, the caller may be an authentication entry point, and then no filter is left
    // to answer.
    ServletResponder.Layer layer =
        handler != null ? ServletResponder.Layer.HANDLER : ServletResponder.Layer.DISPATCHER;
    return isEventStreamTimeout(error, response)
            || responder.respond(error, request, response, layer)
        ? new ModelAndView()
        : null;
  }

  /**
   * The time-out is the normal end of a stream of server-sent events. The client then connects
   * again.
   */
  private static boolean isEventStreamTimeout(Throwable error, HttpServletResponse response) {
    return error instanceof AsyncRequestTimeoutException
        && response.isCommitted()
        && String.valueOf(response.getContentType()).startsWith(MediaType.TEXT_EVENT_STREAM_VALUE);
  }

  /**
   * Spring's search for an exception handler follows the causes with no guard. After the advice, it
   * also reads the message of the root cause. This tells whether the error survives both.
   */
  private static boolean isSafeForSpring(Throwable error) {
    try {
      boolean coded = false;
      Throwable link = error;
      for (int depth = 1; depth < DEEPEST_FOR_SPRING && link.getCause() != null; depth++) {
        coded |= link instanceof CodedException;
        link = link.getCause();
      }
      // The library's own classes never throw, and their messages take time to make.
      if (link instanceof CodedException ? link.getClass() != ErrorWithStatusCode.class : coded) {
        var unused = link.getMessage();
      }
      return link.getCause() == null;
    } catch (Throwable unreadable) {
      return false;
    }
  }
}
