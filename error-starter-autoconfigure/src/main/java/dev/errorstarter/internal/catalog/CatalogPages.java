package dev.errorstarter.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.pipeline.StatusErrors;
import dev.errorstarter.internal.pipeline.write.ResponseFormat;
import java.util.List;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/** Answers the requests for the catalog, whose list is at this path of the app, on either stack. */
public record CatalogPages(Catalog catalog, String path) {
  static final String CODE = "code";
  static final String QUERY = "q";

  String pattern() {
    return path + "/{*" + CODE + "}";
  }

  /** Answers for what follows the catalog's path: nothing or a slash for the list, else a page. */
  HttpEntity<byte[]> answer(String rest, String query, List<String> accept) {
    boolean json = ResponseFormat.asksForJson(String.join(",", accept));
    String folder = path.substring(path.lastIndexOf('/') + 1);
    String body;
    if (rest.length() > 1) {
      CatalogEntry entry =
          catalog
              .find(path + rest, rest)
              .orElseThrow(() -> StatusErrors.withDetail(404, "No error has this code."));
      body =
          json
              ? JsonEncoder.indented(entry.members())
              : HtmlCatalog.detail(
                  catalog.title(),
                  entry,
                  "../".repeat(StringUtils.countOccurrencesOf(rest, "/")) + folder);
    } else if (json) {
      body =
          catalog.toJson(
              catalog.entries().stream()
                  .filter(entry -> HtmlCatalog.matches(entry, query))
                  .toList());
    } else {
      body =
          HtmlCatalog.index(
              catalog.title(),
              catalog.entries(),
              query,
              rest.equals("/") ? "./" : "./" + folder + "/");
    }
    HttpHeaders headers = new HttpHeaders();
    headers.setContentType(
        json ? MediaType.APPLICATION_JSON : new MediaType(MediaType.TEXT_HTML, UTF_8));
    headers.set("Content-Security-Policy", HtmlCatalog.POLICY);
    return new HttpEntity<>(body.getBytes(UTF_8), headers);
  }
}
