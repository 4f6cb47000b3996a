package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.internal.chain.ThrowSites;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Knows when the platform itself fails on the request's Accept-Language, before any handler. */
public final class LanguageHeaderClassifier implements ExceptionClassifier {
  @Override
  public int getOrder() {
    return SPECIAL_CASES;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (link instanceof IllegalArgumentException
        && context.header(HttpHeaders.ACCEPT_LANGUAGE) != null
        && ThrowSites.passedThrough(link, "org.apache.catalina.connector.Request.parseLocales")) {
      return badHeader("names too many languages");
    }
    // Spring expects only an IllegalArgumentException of the JDK's parser.
    return link instanceof IndexOutOfBoundsException
            && ThrowSites.passedThrough(
                link, ".AcceptHeaderLocaleContextResolver.resolveLocaleContext")
        ? badHeader("is malformed")
        : null;
  }

  private static Classification badHeader(String fault) {
    return Classification.of(null, 400)
        .withDefaultDetail("The Accept-Language header " + fault + ".", Map.of());
  }
}
