package dev.errorstarter.internal.decide;

import dev.errorstarter.internal.chain.Origins;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Knows when the platform itself fails on the request's Accept-Language, before any handler. */
final class LanguageHeaderRecognizer implements Recognizer {
  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    if (link instanceof IllegalArgumentException
        && context.header(HttpHeaders.ACCEPT_LANGUAGE) != null
        && Origins.passed(link, "org.apache.catalina.connector.Request.parseLocales")) {
      return badHeader("names too many languages");
    }
    // Spring expects only an IllegalArgumentException of the JDK's parser.
    return link instanceof IndexOutOfBoundsException
            && Origins.passed(link, ".AcceptHeaderLocaleContextResolver.resolveLocaleContext")
        ? badHeader("is malformed")
        : null;
  }

  private static Meaning badHeader(String fault) {
    return Meaning.of(null, 400)
        .withDefaultDetail("The Accept-Language header " + fault + ".", Map.of());
  }
}
