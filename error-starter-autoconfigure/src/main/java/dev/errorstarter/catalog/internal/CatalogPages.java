package dev.errorstarter.catalog.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.problem.internal.JsonEncoder;
import dev.errorstarter.problem.internal.Preference;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Answers the requests for the catalog, on either web stack. */
public final class CatalogPages {
  static final String CODE = "code";
  static final String QUERY = "q";

  private final Catalog catalog;
  private final String path;

  /** The path is that of the list, within the app, such as {@code /problems}. */
  public CatalogPages(Catalog catalog, String path) {
    this.catalog = catalog;
    this.path = path;
  }

  List<String> patterns() {
    return List.of(path, path + "/", path + "/{" + CODE + "}");
  }

  /** Returns the page of a code, or the list if the code is null. */
  HttpEntity<byte[]> answer(
      String requestPath, @Nullable String code, String query, List<String> accept) {
    boolean json = Preference.asksForJson(String.join(",", accept));
    String folder = path.substring(path.lastIndexOf('/') + 1);
    String body;
    if (code != null) {
      Entry entry =
          catalog
              .find(path + "/" + code, code)
              .orElseThrow(() -> new ErrorWithStatusCode(404, "No error has this code."));
      body =
          json ? JsonEncoder.indented(entry.members()) : HtmlCatalog.detail(entry, "../" + folder);
    } else if (json) {
      body =
          Catalog.toJson(
              catalog.entries().stream()
                  .filter(entry -> HtmlCatalog.matches(entry, query))
                  .toList());
    } else {
      body =
          HtmlCatalog.index(
              catalog.entries(), query, requestPath.endsWith("/") ? "./" : "./" + folder + "/");
    }
    HttpHeaders headers = new HttpHeaders();
    headers.setContentType(
        json ? MediaType.APPLICATION_JSON : new MediaType(MediaType.TEXT_HTML, UTF_8));
    headers.set("Content-Security-Policy", HtmlCatalog.POLICY);
    return new HttpEntity<>(body.getBytes(UTF_8), headers);
  }
}
