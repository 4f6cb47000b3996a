package dev.errorstarter.internal.pipeline.write;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The form in which a client would like an error. Anything unclear is JSON. */
public enum ResponseFormat {
  JSON(MediaType.APPLICATION_PROBLEM_JSON),
  HTML(MediaType.TEXT_HTML),
  XML(MediaType.APPLICATION_PROBLEM_XML);

  private static final int BY_WILDCARD = 0;
  private static final int BY_PARTIAL_WILDCARD = 1;
  private static final int BY_RELATED_TYPE = 2;
  private static final int BY_OWN_TYPE = 3;

  private final String type;
  private final String subtype;

  /** How much a client likes a format, according to the most specific range that covers it. */
  private record Preference(double quality, int specificity) {

    /** A format that is named beats one that a wildcard of the same quality covers. */
    boolean beats(Preference other) {
      return quality != other.quality
          ? quality > other.quality
          : quality > 0 && specificity >= BY_RELATED_TYPE && other.specificity < BY_RELATED_TYPE;
    }
  }

  ResponseFormat(MediaType sent) {
    type = sent.getType();
    subtype = sent.getSubtype();
  }

  /**
   * Chooses by the rules of RFC 9110, section 12.5.1. Of formats that are liked alike, the first
   * wins.
   */
  public static ResponseFormat of(@Nullable String accept) {
    if (accept == null
        || accept.equals(MediaType.ALL_VALUE)
        || accept.equals(MediaType.APPLICATION_JSON_VALUE)) {
      return JSON;
    }
    try {
      List<MediaType> ranges = MediaType.parseMediaTypes(accept);
      ResponseFormat best = JSON;
      for (ResponseFormat format : values()) {
        Preference preference = format.preferenceIn(ranges);
        // A page is for a client that asks for one, and not for one that takes anything.
        boolean eligible = format != HTML || preference.specificity() != BY_WILDCARD;
        best = eligible && preference.beats(best.preferenceIn(ranges)) ? format : best;
      }
      return best;
    } catch (IllegalArgumentException malformed) {
      return JSON;
    }
  }

  /** Tells whether a client names JSON, and likes nothing else better. */
  public static boolean asksForJson(String accept) {
    return accept.toLowerCase(Locale.ROOT).contains("json") && of(accept) == JSON;
  }

  private Preference preferenceIn(List<MediaType> ranges) {
    Preference found = new Preference(0, -1);
    for (MediaType range : ranges) {
      int specificity = specificityOf(range);
      if (specificity > found.specificity()
          || (specificity >= 0
              && specificity == found.specificity()
              && range.getQualityValue() > found.quality())) {
        found = new Preference(range.getQualityValue(), specificity);
      }
    }
    return found;
  }

  /** Returns -1 for a range that does not cover this format. */
  private int specificityOf(MediaType range) {
    if (range.isWildcardType()) {
      return BY_WILDCARD;
    } else if (range.getType().equals(type) && range.getSubtype().equals(subtype)) {
      return BY_OWN_TYPE;
    } else if (isRelatedTo(range)) {
      return BY_RELATED_TYPE;
    }
    return range.includes(new MediaType(type, subtype)) ? BY_PARTIAL_WILDCARD : -1;
  }

  /** A client that reads application/hal+json, say, can read a problem in JSON too. */
  private boolean isRelatedTo(MediaType range) {
    return switch (this) {
      case JSON -> range.getSubtype().equals("json") || "json".equals(range.getSubtypeSuffix());
      case HTML -> range.getSubtype().equals("xhtml+xml");
      case XML -> range.getSubtype().equals("xml");
    };
  }
}
