package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.chain.Causes;
import java.util.List;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.validation.method.MethodValidationException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;
import org.springframework.web.util.DisconnectedClientHelper;

/**
 * What Spring's own resolvers do with an exception. An app may have removed one of them, or put a
 * subclass in its place, which is then the app's.
 */
record SpringResolvers(boolean hasStatusResolver, boolean hasDefaultResolver) {

  /** Spring looks through the causes by recursion, so a longer chain may overflow the stack. */
  private static final int MOST_CAUSES = 1000;

  static SpringResolvers among(List<HandlerExceptionResolver> resolvers) {
    List<?> types = resolvers.stream().map(Object::getClass).toList();
    return new SpringResolvers(
        types.contains(ResponseStatusExceptionResolver.class),
        types.contains(DefaultHandlerExceptionResolver.class));
  }

  /** Tells whether this is one of the two that send a status alone. */
  static boolean includes(HandlerExceptionResolver resolver) {
    return resolver.getClass() == ResponseStatusExceptionResolver.class
        || resolver.getClass() == DefaultHandlerExceptionResolver.class;
  }

  /** Tells whether one of them would answer, so that no filter would see the exception. */
  boolean wouldAnswer(Exception error) {
    return (hasDefaultResolver && isOfSpringMvc(error))
        || (hasStatusResolver && Causes.anyVisible(error, SpringResolvers::hasStatus));
  }

  /**
   * Spring ends a request with an empty 200 for any exception that looks like a lost client, such
   * as one whose root cause says "Connection reset by peer" about a database.
   */
  static boolean mistakeForLostClient(Exception error) {
    try {
      return DisconnectedClientHelper.isClientDisconnectedException(error);
    } catch (Throwable unreadableMessage) {
      // Spring must not be asked about this one either.
      return true;
    }
  }

  /** Spring and its filters follow the causes with no guard. This tells whether they would end. */
  static boolean canFollowCauses(Throwable error) {
    try {
      Throwable link = error;
      for (int depth = 0; link != null && depth < MOST_CAUSES; depth++) {
        link = link.getCause();
      }
      return link == null;
    } catch (Throwable unreadable) {
      return false;
    }
  }

  private static boolean isOfSpringMvc(Exception error) {
    return error instanceof ErrorResponse
        || error instanceof TypeMismatchException
        || error instanceof HttpMessageNotReadableException
        || error instanceof HttpMessageNotWritableException
        || error instanceof MethodValidationException
        || error instanceof AsyncRequestNotUsableException;
  }

  private static boolean hasStatus(Throwable link) {
    return link instanceof ResponseStatusException
        || AnnotatedElementUtils.hasAnnotation(link.getClass(), ResponseStatus.class);
  }
}
