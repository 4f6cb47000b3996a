package dev.errorstarter.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.util.HtmlUtils;

/**
 * Writes the catalog's pages. Their links are relative, so they hold under any context path or
 * proxy.
 */
final class HtmlCatalog {
  private static final String STYLE = resource("catalog.css");
  private static final String SCRIPT = resource("catalog.js");

  /** Allows the page's own style and script, and nothing else. */
  static final String POLICY =
      "default-src 'none'; style-src %s; script-src %s; img-src data:; form-action 'self'; base-uri 'none'"
          .formatted(hash(STYLE), hash(SCRIPT));

  private HtmlCatalog() {}

  static boolean matches(CatalogEntry entry, String query) {
    return searchText(entry).contains(query.strip().toLowerCase(Locale.ROOT));
  }

  /** Rows that do not match are hidden, not left out, so that the script can show them again. */
  static String index(String title, List<CatalogEntry> entries, String query, String linkPrefix) {
    StringBuilder body =
        new StringBuilder(
            fill(
                """
                <h1>%s</h1>
                <form role="search">
                <input type="search" name="q" value="%s" aria-label="Filter" placeholder="Code, status or title">
                <button>Filter</button>
                </form>
                <p role="status"><span id="shown">%s</span> of %s codes</p>
                <div id="codes">
                """,
                title,
                query,
                entries.stream().filter(entry -> matches(entry, query)).count(),
                entries.size()));
    CatalogEntry.bySection(entries)
        .forEach(
            (section, rows) -> {
              body.append(
                  fill(
                      "<section%s>\n<h2>%s</h2>\n<p>%s</p>\n<ul>\n",
                      rows.stream().anyMatch(entry -> matches(entry, query)) ? "" : " hidden",
                      section.heading,
                      section.note));
              rows.forEach(entry -> body.append(row(entry, query, linkPrefix)));
              body.append("</ul>\n</section>\n");
            });
    return page(title, body + "</div>\n<script>" + SCRIPT + "</script>");
  }

  private static String row(CatalogEntry entry, String query, String linkPrefix) {
    return fill(
        "<li data-text=\"%s\"%s><a href=\"%s\"><span class=\"status s%s\">%s</span><span><code>%s</code><small>%s</small></span></a></li>\n",
        searchText(entry),
        matches(entry, query) ? "" : " hidden",
        linkPrefix + ProblemTypes.slug(entry.definition()),
        entry.definition().getStatus() / 100,
        entry.definition().getStatus(),
        entry.definition().getCode(),
        entry.title());
  }

  static String detail(String indexTitle, CatalogEntry entry, String indexLink) {
    ErrorDefinition definition = entry.definition();
    StringBuilder body =
        new StringBuilder(
            fill(
                "<nav><a href=\"%s\">%s</a></nav>\n<h1>%s</h1>\n",
                indexLink, indexTitle, entry.title()));
    if (definition.getDescription() != null) {
      body.append(fill("<p class=\"description\">%s</p>\n", definition.getDescription()));
    }
    body.append(
        fill(
            "<dl>\n<dt>Code</dt><dd><code>%s</code></dd>\n<dt>Status</dt><dd>%s</dd>\n<dt>Type</dt><dd><code>%s</code></dd>\n",
            definition.getCode(), entry.statusLine(), entry.type()));
    if (definition.getErrno() != null) {
      body.append(fill("<dt>Errno</dt><dd>%s</dd>\n", definition.getErrno()));
    }
    body.append(fill("<dt>Retry</dt><dd>%s</dd>\n", entry.retryAdvice()))
        .append(entry.info().isEmpty() ? "" : "<dt>Info</dt>\n");
    entry
        .info()
        .forEach(
            (key, note) ->
                body.append(fill("<dd><code>%s</code> <small>%s</small></dd>\n", key, note)));
    body.append(
        fill(
            "</dl>\n<h2>Example response</h2>\n<pre>%s</pre>",
            JsonEncoder.indented(entry.example())));
    return page(entry.title() + " · " + definition.getCode(), body.toString());
  }

  private static String searchText(CatalogEntry entry) {
    return Stream.of(
            entry.definition().getCode(),
            entry.definition().getStatus(),
            entry.title(),
            entry.definition().getErrno())
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(Collectors.joining(" "))
        .toLowerCase(Locale.ROOT);
  }

  private static String page(String title, String body) {
    return fill(
            """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>%s</title>
        """,
            title)
        + "<style>"
        + STYLE
        + "</style>\n</head>\n<body>\n<main>\n"
        + body
        + "\n</main>\n</body>\n</html>\n";
  }

  /** Every value enters a page through here, and is escaped. */
  private static String fill(String html, Object... values) {
    return html.formatted(
        Arrays.stream(values)
            .map(value -> HtmlUtils.htmlEscape(value.toString(), UTF_8.name()))
            .toArray());
  }

  private static String resource(String name) {
    try {
      // A browser reads every line break as LF before it checks the hash.
      return new ClassPathResource(name, HtmlCatalog.class)
          .getContentAsString(UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }

  private static String hash(String text) {
    try {
      return "'sha256-"
          + Base64.getEncoder()
              .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)))
          + "'";
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
