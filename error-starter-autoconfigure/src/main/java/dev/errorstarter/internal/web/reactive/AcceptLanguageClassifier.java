package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Knows when WebFlux fails on the request's Accept-Language. On JDK 17, the parser throws an
 * IndexOutOfBoundsException for some values, where Spring expects only an IllegalArgumentException.
 */
public final class AcceptLanguageClassifier implements ExceptionClassifier {

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    String header =
        link instanceof IndexOutOfBoundsException
            ? context.header(HttpHeaders.ACCEPT_LANGUAGE)
            : null;
    // A hot JVM throws it without frames. Where it has some, they tell it from a bug of the app's.
    return header != null
            && failsInTheSameWay(header, link)
            && (ThrowSites.originalFrames(link).length == 0
                || ThrowSites.passedThrough(link, "java.util.Locale$LanguageRange.parse"))
        ? Classification.of(null, 400)
            .withDefaultDetail("The Accept-Language header is malformed.", Map.of())
        : null;
  }

  private static boolean failsInTheSameWay(String header, Throwable link) {
    try {
      var unused = Locale.LanguageRange.parse(header);
      return false;
    } catch (RuntimeException failure) {
      return failure.getClass() == link.getClass();
    }
  }
}
