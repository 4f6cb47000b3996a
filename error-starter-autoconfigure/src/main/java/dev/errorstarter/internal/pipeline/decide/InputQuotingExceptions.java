package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.classes.ThrowSites;
import jakarta.validation.ConstraintViolationException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessException;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.server.ServerWebInputException;

/** Knows the exceptions whose messages quote what a client sent, passwords among it. */
public final class InputQuotingExceptions {
  public static final String WITHHELD = "(the message may quote the request)";

  private static final boolean VALIDATION =
      ClassPath.has("jakarta.validation.ConstraintViolationException");

  private final List<OfLibrary> libraries;

  /** A bean that adds the exceptions of a library to Spring's own. */
  public interface OfLibrary {

    /** Tells whether the messages of this link and its causes may quote what the client sent. */
    boolean quotesInput(Throwable link);
  }

  public InputQuotingExceptions(List<OfLibrary> libraries) {
    this.libraries = libraries;
  }

  /** Returns what to log in place of a link's message, or null if that quotes no input. */
  public @Nullable String describe(Throwable link) {
    if (link instanceof BindingResult result) {
      return list(
          result.getAllErrors().stream()
              .map(
                  error ->
                      (error instanceof FieldError field ? field.getField() : error.getObjectName())
                          + " "
                          + error.getCode()));
    } else if (link instanceof MethodValidationResult result) {
      return result.getMethod().getName()
          + " "
          + list(
              result.getParameterValidationResults().stream()
                  .map(bad -> "argument " + bad.getMethodParameter().getParameterIndex()));
    }
    return wrapsParser(link) ? WITHHELD : VALIDATION ? Constraints.describe(link) : null;
  }

  /** Tells whether the link's causes are those of a parser or converter, which quote the value. */
  public boolean wrapsParser(Throwable link) {
    return link instanceof PropertyAccessException
        || link instanceof ConversionFailedException
        || libraries.stream().anyMatch(library -> library.quotesInput(link))
        || (link instanceof HttpMessageNotReadableException unreadable && !isOfResponse(unreadable))
        || (link instanceof ServerWebInputException && !isThrownByTheApp(link));
  }

  /**
   * Tells whether the app threw this ServerWebInputException, and so wrote its reason for clients.
   * Spring throws it too, once with all headers of a WebSocket handshake as the reason. An
   * exception without frames counts as Spring's.
   */
  static boolean isThrownByTheApp(Throwable link) {
    if (link.getClass() != ServerWebInputException.class || link.getCause() != null) {
      return false;
    }
    String thrower = ThrowSites.throwingClass(link);
    return !thrower.isEmpty() && !thrower.startsWith("org.springframework.");
  }

  public static boolean isOfResponse(HttpMessageNotReadableException unreadable) {
    try {
      return unreadable.getHttpInputMessage() instanceof ClientHttpResponse;
    } catch (IllegalStateException noMessage) {
      return false;
    }
  }

  private static String list(Stream<String> items) {
    return items.limit(100).sorted().collect(Collectors.joining(", ", "rejected ", ""));
  }

  /** Loaded only with Bean Validation. */
  private static final class Constraints {
    static @Nullable String describe(Throwable link) {
      return link instanceof ConstraintViolationException failure
              && failure.getConstraintViolations() != null
          ? list(
              failure.getConstraintViolations().stream()
                  .map(
                      broken ->
                          broken.getPropertyPath()
                              + " "
                              + broken
                                  .getConstraintDescriptor()
                                  .getAnnotation()
                                  .annotationType()
                                  .getSimpleName()))
          : null;
    }
  }
}
