package dev.errorstarter.internal.pipeline.write;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The form in which a client would like an error. Anything unclear is JSON. */
public enum ResponseFormat {
  JSON,
  XML,
  HTML;

  public static ResponseFormat of(@Nullable String accept) {
    String header = accept != null ? accept.toLowerCase(Locale.ROOT) : "";
    if (!header.contains("xml") && !header.contains("html")) {
      return JSON;
    }
    double json = -1;
    double any = 0;
    double xml = 0;
    double html = 0;
    try {
      for (MediaType type : MediaType.parseMediaTypes(header)) {
        double quality = type.getQualityValue();
        switch (type.getSubtype()) {
          case "json", "problem+json" -> json = Math.max(json, quality);
          case "xml", "problem+xml" -> xml = Math.max(xml, quality);
          case "html", "xhtml+xml" -> html = Math.max(html, quality);
          case "*" -> any = Math.max(any, quality);
          default -> {}
        }
      }
    } catch (IllegalArgumentException malformed) {
      return JSON;
    }
    double best = Math.max(html, xml);
    // A type that is named beats a wildcard of the same quality, but not JSON that is named too.
    if (best == 0 || (json >= 0 ? best <= json : best < any)) {
      return JSON;
    }
    return html >= xml ? HTML : XML;
  }

  /** Tells whether a client names JSON, and likes nothing else better. */
  public static boolean asksForJson(String accept) {
    return accept.toLowerCase(Locale.ROOT).contains("json") && of(accept) == JSON;
  }
}
