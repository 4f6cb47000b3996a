package dev.errorstarter.servlet.internal;

import dev.errorstarter.Errors;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/**
 * The app's own exception resolvers that come after Spring's. Ours would leave nothing for them.
 */
final class LaterResolvers {
  private static final Pattern SPRINGS_OWN =
      Pattern.compile(
          "org\\.springframework\\.(web\\.(?!client|reactive)|http\\.|beans\\.|validation\\.).*");

  private final Supplier<List<HandlerExceptionResolver>> resolvers;

  /** Both sources are read at the first failure, when they are complete. */
  LaterResolvers(
      Supplier<Stream<HandlerExceptionResolver>> configured,
      ObjectProvider<HandlerExceptionResolver> beans) {
    this.resolvers =
        SingletonSupplier.of(
                () ->
                    Stream.concat(
                            configured.get().filter(LaterResolvers::isTheApps), afterSprings(beans))
                        .toList())
            ::obtain;
  }

  private static boolean isTheApps(HandlerExceptionResolver resolver) {
    return !(resolver instanceof ExceptionHandlerExceptionResolver
        || resolver instanceof ResponseStatusExceptionResolver
        || resolver instanceof DefaultHandlerExceptionResolver
        || resolver.getClass().getName().startsWith("org.springframework.security."));
  }

  private static Stream<HandlerExceptionResolver> afterSprings(
      ObjectProvider<HandlerExceptionResolver> beans) {
    return beans
        .orderedStream()
        .dropWhile(resolver -> !(resolver instanceof HandlerExceptionResolverComposite))
        .skip(1);
  }

  /** Asks them about a failure that would have reached them without this library. */
  @Nullable ModelAndView resolve(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception error) {
    if (resolvers.get().isEmpty() || !AdviceShortcut.isWalkable(error) || isTakenBySpring(error)) {
      return null;
    }
    return resolvers.get().stream()
        .map(resolver -> resolver.resolveException(request, response, handler, error))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static boolean isTakenBySpring(Exception error) {
    return error instanceof ErrorResponse
        || SPRINGS_OWN.matcher(error.getClass().getName()).matches()
        || Errors.stream(error)
            .anyMatch(
                link ->
                    link instanceof ResponseStatusException
                        || AnnotatedElementUtils.hasAnnotation(
                            link.getClass(), ResponseStatus.class));
  }
}
