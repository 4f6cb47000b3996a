package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.classes.ThrowSites;
import java.time.DateTimeException;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.web.ErrorResponse;

/**
 * Tells a constructor, setter or converter that refuses the client's value from one that has failed
 * for a reason of its own. Spring and the JSON libraries wrap both alike.
 */
public final class Refusals {
  /** These exceptions say that code of the app's was called, and hold what that threw. */
  private static final ByClassName<Boolean> CALLS =
      new ByClassName<>(
          Map.of(
              "org.springframework.beans.PropertyAccessException", true,
              "org.springframework.beans.BeanInstantiationException", true,
              "org.springframework.core.convert.ConversionFailedException", true,
              "tools.jackson.databind.DatabindException", true,
              "com.fasterxml.jackson.databind.JsonMappingException", true));

  private static final String[] READERS = {
    "tools.jackson.",
    "com.fasterxml.",
    "com.google.gson.",
    "org.springframework.beans.",
    "org.springframework.core.",
    "org.springframework.http.converter.",
    "org.springframework.web.server.",
    "jakarta.validation.ConstraintViolationException"
  };

  private static final Pattern PARSE_EXCEPTION =
      Pattern.compile(
          "(?!.*(SQL|Sql)).*(Pars(e|er|ing)|Syntax|Format|Malformed|Illformed|CharConversion|XMLStream).*Exception");

  private Refusals() {}

  /** Tells whether an exception, or what it wraps for a call, is meant as a refusal. */
  public static boolean isDeliberate(Throwable error) {
    for (Throwable link : Errors.getChain(error)) {
      if (!isWrapper(link)) {
        return link instanceof IllegalArgumentException
            || link instanceof DateTimeException
            || link instanceof ErrorWithStatusCode
            || link instanceof ErrorResponse
            || Packages.contain(link.getClass().getName(), READERS)
            || PARSE_EXCEPTION.matcher(link.getClass().getSimpleName()).matches();
      }
    }
    return true;
  }

  /** Tells whether bad input is so only because code of the app's has thrown something else. */
  static boolean hidesFailure(Throwable badInput) {
    for (Throwable link : Errors.getChain(badInput)) {
      if (CALLS.find(link) != null || isThrownByGson(link)) {
        return !isDeliberate(link);
      }
    }
    return false;
  }

  /**
   * Tells whether a link only carries its cause across a thread, the servlet API or the reading of
   * a value.
   */
  static boolean isPlumbing(Throwable link) {
    return Causes.isCarrier(link)
        || CALLS.find(link) != null
        || isThrownByGson(link)
        || Packages.contain(
            link.getClass().getName(),
            "jakarta.servlet.ServletException",
            "reactor.core.Exceptions",
            "org.springframework.http.converter.HttpMessageNotReadableException",
            "org.springframework.core.codec.DecodingException",
            "org.springframework.web.server.ServerWebInputException");
  }

  private static boolean isWrapper(Throwable link) {
    return link.getCause() != null
        && (CALLS.find(link) != null
            || Causes.isCarrier(link)
            || link.getClass() == RuntimeException.class
            || (link instanceof CodedException && !(link instanceof ErrorWithStatusCode)));
  }

  /**
   * Gson lets out what an adapter throws, and wraps what a constructor throws in a bare exception.
   */
  private static boolean isThrownByGson(Throwable link) {
    return link instanceof RuntimeException
        && !Packages.contain(link.getClass().getName(), "org.springframework.")
        && ThrowSites.passedThrough(link, "com.google.gson.Gson.fromJson");
  }
}
