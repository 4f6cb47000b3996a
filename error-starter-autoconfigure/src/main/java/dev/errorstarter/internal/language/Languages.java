package dev.errorstarter.internal.language;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages that a client would like, best first. Each is one of the {@link KnownLocales}. */
public record Languages(List<Locale> preferred) {
  public static final Languages NONE = new Languages(List.of());

  /** The first few languages are enough, and the JDK's parser takes quadratic time. */
  private static final int LONGEST_HEADER = 200;

  private static final int MOST = 8;

  public static Languages of(@Nullable Locale locale) {
    Locale known = locale != null ? KnownLocales.SHARED.nearest(locale) : Locale.ROOT;
    return known.equals(Locale.ROOT) ? NONE : new Languages(List.of(known));
  }

  /** Reads Accept-Language. A malformed one names no language. */
  public static Languages parse(@Nullable String header) {
    if (header == null) {
      return NONE;
    }
    String start =
        header.length() > LONGEST_HEADER
            ? header.substring(0, Math.max(0, header.lastIndexOf(',', LONGEST_HEADER)))
            : header;
    try {
      return new Languages(
          Locale.LanguageRange.parse(start).stream()
              .filter(range -> range.getWeight() > 0)
              .map(range -> KnownLocales.SHARED.nearest(range.getRange()))
              .filter(locale -> !locale.equals(Locale.ROOT))
              .distinct()
              .limit(MOST)
              .toList());
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return NONE;
    }
  }

  /** Returns the client's locale for a language, since its region decides the formats. */
  public Locale withRegion(Locale language) {
    for (Locale locale : preferred) {
      if (locale.getLanguage().equals(language.getLanguage())) {
        return locale;
      }
    }
    return language;
  }

  /** Returns the best one, or {@link Locale#ROOT}; never the server's own. */
  public Locale first() {
    return preferred.isEmpty() ? Locale.ROOT : preferred.get(0);
  }
}
