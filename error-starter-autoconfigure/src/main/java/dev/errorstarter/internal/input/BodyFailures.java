package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.ThrowSites;
import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.wire.Place;
import java.io.FileNotFoundException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.server.ServerWebInputException;

/** Tells a failure to read this request's body from the same exception about something else. */
final class BodyFailures {

  private BodyFailures() {}

  /** Returns 400 for a body that cannot be read, 413 for one that is too large, else 0. */
  static int statusOf(Throwable link, FailureContext context) {
    if (link instanceof HttpMessageNotReadableException unreadable) {
      return InputQuotingExceptions.isOfResponse(unreadable) ? 0 : 400;
    } else if (link instanceof ServerWebInputException) {
      return link.getCause() instanceof DecodingException ? 400 : 0;
    } else if (link instanceof MultipartException) {
      return link instanceof ErrorResponse || isOfStorage(link) ? 0 : 400;
    } else if (link instanceof DataBufferLimitException) {
      // One from WebClient is known as a failed call before this is asked.
      return context.header(HttpHeaders.CONTENT_TYPE) != null ? 413 : 0;
    } else if (link.getClass().getName().startsWith("com.google.gson.")) {
      return isThrownIn(link, "org.springframework.http.codec.json.GsonDecoder") ? 400 : 0;
    }
    return (link instanceof DecodingException || link instanceof IllegalArgumentException)
            && isOfForm(link, context)
        ? 400
        : 0;
  }

  /** Returns the parameter for which the body or a part of it was being read, if that is known. */
  static @Nullable MethodParameter parameterOf(Throwable link, FailureContext context) {
    if (link instanceof ServerWebInputException bad) {
      return bad.getMethodParameter();
    }
    if (!(link instanceof HttpMessageNotReadableException unreadable)) {
      return null;
    }
    List<MethodParameter> read =
        Places.parameters(
            context,
            parameter ->
                Places.isIn(Place.POINTER, parameter)
                    || (Places.isIn(Place.PART, parameter) && !Places.isFile(parameter)));
    if (read.size() > 1) {
      // Spring MVC tells only the headers of the part.
      String name = unreadable.getHttpInputMessage().getHeaders().getContentDisposition().getName();
      read =
          read.stream()
              .filter(parameter -> Objects.equals(name, Places.ofSingle(parameter).name()))
              .toList();
    }
    return read.isEmpty() ? null : read.get(0);
  }

  static boolean isMissing(Throwable link) {
    return String.valueOf(link.getMessage()).startsWith("Required request body is missing")
        || (link instanceof ServerWebInputException bad
            && "No request body".equals(bad.getReason()));
  }

  /** The server could not store an upload. */
  private static boolean isOfStorage(Throwable link) {
    return Errors.stream(link)
        .anyMatch(
            cause ->
                cause instanceof FileSystemException
                    || cause instanceof FileNotFoundException
                    || String.valueOf(SafeText.message(cause))
                        .matches("(?s).*(temporary upload location|No space left on device).*"));
  }

  /** WebFlux lets the exceptions of its form and multipart readers through unwrapped. */
  private static boolean isOfForm(Throwable link, FailureContext context) {
    String type =
        requireNonNullElse(context.header(HttpHeaders.CONTENT_TYPE), "").toLowerCase(Locale.ROOT);
    if (!type.startsWith("multipart/")
        && !type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)) {
      return false;
    }
    return isThrownIn(
        link,
        "org.springframework.http.codec.multipart.",
        "org.springframework.http.codec.FormHttpMessageReader");
  }

  /**
   * Only the first frame outside the JDK and the parsers counts: the app may be further up the
   * stack.
   */
  private static boolean isThrownIn(Throwable link, String... readers) {
    return Packages.contain(
        ThrowSites.throwingClass(link, "java.", "org.springframework.util.", "com.google.gson."),
        readers);
  }
}
