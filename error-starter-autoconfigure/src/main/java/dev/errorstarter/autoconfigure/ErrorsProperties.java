package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.definitions.CodeLibraries;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.logging.LogLevel;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The properties under {@code errors}, apart from the definitions.
 *
 * @param enabled Whether the starter is active.
 * @param typeBase What a problem's type begins with; the code follows in kebab case. With the
 *     catalog on, the default begins with the context path.
 * @param bugsUrl Where to report unknown errors. Sent with them as 'bugsUrl'.
 * @param strict Whether the registry throws on an unfilled placeholder or missing required info.
 * @param maskedKeys More words that mark a key as secret, beside password, token and the like.
 *     Those of all sources add up.
 * @param unmaskedKeys Exact keys, in any case or separator, that are sent although they contain a
 *     secret word.
 * @param interfaces Error interfaces outside the app's packages, by class name. Those of all
 *     sources add up.
 * @param stackTraces Which errors from the registry capture a stack trace: 'all', or only those
 *     that are 'unexpected'.
 * @param passToFilters Exception classes that go on from a handler through the servlet filters. One
 *     that no filter takes gets its problem.
 */
@ConfigurationProperties("errors")
record ErrorsProperties(
    @DefaultValue("true") boolean enabled,
    @DefaultValue("/problems/") String typeBase,
    @Nullable String bugsUrl,
    @DefaultValue("false") boolean strict,
    @DefaultValue List<String> maskedKeys,
    @DefaultValue List<String> unmaskedKeys,
    @DefaultValue List<String> interfaces,
    @DefaultValue("all") StackTraces stackTraces,
    @DefaultValue List<Class<? extends Throwable>> passToFilters,
    @DefaultValue Input input,
    @DefaultValue Response response,
    @DefaultValue Limits limits,
    @DefaultValue Logging logging,
    @DefaultValue Catalog catalog,
    @DefaultValue Openapi openapi,
    @DefaultValue Remote remote) {

  ErrorsProperties {
    // Without a slash, /errors would run into the code.
    typeBase = requireUri("type-base", typeBase).replaceFirst("(?<=\\p{Alnum})$", "/");
    bugsUrl = bugsUrl == null || bugsUrl.isBlank() ? null : requireUri("bugs-url", bugsUrl);
  }

  /** The values of {@code errors.stack-traces}. */
  enum StackTraces {
    ALL,
    UNEXPECTED
  }

  /**
   * How bad input is answered.
   *
   * @param allViolations Whether all wrong types and broken constraints of a JSON body come in one
   *     response.
   */
  record Input(@DefaultValue("false") boolean allViolations) {}

  /**
   * What a response holds.
   *
   * @param flattenInfo Whether info keys that collide with nothing are sent as top-level members.
   * @param fillEmpty Whether a 4xx or 5xx that the app ends with no body gets a problem.
   * @param debug Whether clients get stack traces and the messages of causes. Never in production.
   */
  record Response(
      @DefaultValue("false") boolean flattenInfo,
      @DefaultValue("false") boolean fillEmpty,
      @DefaultValue("false") boolean debug) {}

  /**
   * Where a problem is cut.
   *
   * @param chainLinks How many links of a cause chain are looked at.
   * @param errors How many violations or members are sent in 'errors'.
   * @param bodySize How large a problem may be; at least 1KB.
   */
  record Limits(
      @DefaultValue("100") int chainLinks,
      @DefaultValue("100") int errors,
      @DefaultValue("64KB") DataSize bodySize) {

    Limits {
      Assert.isTrue(chainLinks > 0, "errors.limits.chain-links must be at least 1");
      Assert.isTrue(errors > 0, "errors.limits.errors must be at least 1");
      Assert.isTrue(
          bodySize.toKilobytes() >= 1 && bodySize.toMegabytes() <= 256,
          "errors.limits.body-size must be from 1KB to 256MB");
    }
  }

  /**
   * How failed requests are logged.
   *
   * @param clientErrorLevel Level for an expected 4xx.
   * @param serverErrorLevel Level for a 5xx. If not set: ERROR, or WARN for an expected one.
   * @param stackInterval How often the stack of one same failure is printed; 0 prints it each time.
   */
  record Logging(
      @DefaultValue("debug") LogLevel clientErrorLevel,
      @Nullable LogLevel serverErrorLevel,
      @DefaultValue("1m") Duration stackInterval) {}

  /**
   * The codes as a document.
   *
   * @param enabled Whether each problem type opens a page, and their base a list of the codes.
   * @param export Files to write the catalog to at start, each ending in .json or .md.
   */
  record Catalog(@DefaultValue("false") boolean enabled, @DefaultValue List<String> export) {
    Catalog {
      for (String file : export) {
        Assert.isTrue(
            file.matches("(?i).*\\.(json|md)"),
            "errors.catalog.export: '" + file + "' must end in .json or .md");
      }
    }
  }

  /**
   * The errors of other services.
   *
   * @param passOn Codes that, with their children, reach this app's clients as the other service
   *     sent them, not as a 502.
   */
  record Remote(@DefaultValue List<String> passOn) {}

  /**
   * What springdoc's document says of errors.
   *
   * @param typed Whether each code gets a schema, and each operation all of its error responses.
   */
  record Openapi(@DefaultValue("false") boolean typed) {}

  ProblemSettings toSettings(ConfigurableEnvironment environment, CodeLibraries libraries) {
    return new ProblemSettings(
        new ProblemTypes(CatalogLocation.of(this, environment).typeBase()),
        response.flattenInfo,
        response.debug,
        limits.chainLinks,
        limits.errors,
        (int) limits.bodySize.toBytes(),
        new Secrets(libraries.allItemsOf("errors.masked-keys", environment), unmaskedKeys));
  }

  private static String requireUri(String key, String text) {
    try {
      // A base such as "urn:" is a URI only once a code follows it.
      String uri = new URI(text.strip() + "x").toASCIIString();
      return uri.substring(0, uri.length() - 1);
    } catch (URISyntaxException bad) {
      throw new IllegalArgumentException(
          "errors." + key + " must be a URI, but '" + text + "' is not: " + bad.getReason());
    }
  }
}
