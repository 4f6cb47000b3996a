package dev.errorstarter.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * Where problem types point, and where the app serves their pages.
 *
 * @param path the catalog's path within the app
 * @param hasTypesAtRoot whether a type's path is its code alone
 */
record CatalogLocation(String typeBase, String path, boolean hasTypesAtRoot) {
  private static final String DEFAULT_PATH = "/problems";

  static CatalogLocation of(ErrorsProperties properties, Environment environment) {
    String applicationPath =
        Stream.of(
                "server.servlet.context-path",
                "spring.mvc.servlet.path",
                "spring.webflux.base-path")
            .map(key -> Binder.get(environment).bind(key, String.class).orElse(""))
            .flatMap(part -> Arrays.stream(StringUtils.tokenizeToStringArray(part, "/")))
            .map(segment -> "/" + UriUtils.encodePathSegment(segment, UTF_8))
            .collect(Collectors.joining());
    String base = properties.typeBase();
    // Each type is a link to its catalog page, so the default base begins with the context path.
    // A base that the application has set is used as it is.
    if (properties.catalog().enabled()
        && !Binder.get(environment).bind("errors.type-base", String.class).isBound()) {
      base = applicationPath + base;
    }
    // The "x" stands for a code: a base such as "urn:" is a valid URI only with one.
    String path =
        base.endsWith("/") ? requireNonNullElse(URI.create(base + "x").getRawPath(), "") : "";
    path = path.startsWith(applicationPath + "/") ? path.substring(applicationPath.length()) : path;
    return new CatalogLocation(
        base,
        path.matches("/.+/x") ? path.substring(0, path.length() - 2) : DEFAULT_PATH,
        path.equals("/x"));
  }
}
