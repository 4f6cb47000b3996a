package dev.errorstarter.internal.language;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.StringUtils;

/**
 * The locales that may be looked up. Message sources, and the JDK itself, cache each locale that
 * they meet, so a client must not be able to invent them without end. Known are those that the JDK
 * lists, the first few hundred others that are asked for, and those that the app has a bundle for.
 */
final class KnownLocales {

  /** The locales of all apps in this JVM, as the caches of the JDK are shared too. */
  static final KnownLocales SHARED = new KnownLocales(300);

  private final int mostUnlisted;
  private final Map<String, Locale> unlisted = new ConcurrentHashMap<>();

  /** The limit counts these, since the JDK caches a parsed tag even if it adds no locale here. */
  private final Set<String> parsedTags = ConcurrentHashMap.newKeySet();

  /** Bundles whose files are still to be listed. That is slow, so it waits until it is needed. */
  private final Set<String> basenames = ConcurrentHashMap.newKeySet();

  KnownLocales(int mostUnlisted) {
    this.mostUnlisted = mostUnlisted;
  }

  void addBundles(Set<String> more) {
    basenames.addAll(more);
  }

  /**
   * Drops subtags from the end until the tag is known; {@link Locale#ROOT} if its language is not.
   */
  Locale nearest(String tag) {
    String rest = tag.toLowerCase(Locale.ROOT);
    Locale listed = Listed.BY_TAG.get(rest);
    if (listed != null) {
      return listed;
    }
    if (parsedTags.size() < mostUnlisted) {
      parsedTags.add(rest);
      add(Locale.forLanguageTag(tag).stripExtensions());
    } else if (!basenames.isEmpty()) {
      addLocalesOfBundles();
    }
    for (; !rest.isEmpty(); rest = rest.substring(0, Math.max(0, rest.lastIndexOf('-')))) {
      Locale known = Listed.BY_TAG.getOrDefault(rest, unlisted.get(rest));
      if (known != null) {
        return known;
      }
    }
    return Locale.ROOT;
  }

  /** For a locale that the app's resolver has chosen, which may have no valid language tag. */
  Locale nearest(Locale locale) {
    return locale.equals(Locale.ROOT) ? locale : nearest(locale.toLanguageTag());
  }

  private void add(Locale locale) {
    if (!locale.getLanguage().isEmpty()) {
      unlisted.putIfAbsent(keyOf(locale), locale);
    }
  }

  private synchronized void addLocalesOfBundles() {
    for (String basename : List.copyOf(basenames)) {
      // A reloadable source names a location, and Boot's default one a package on the class path.
      String location =
          basename.contains(":") ? basename : "classpath*:" + basename.replace('.', '/');
      int prefix =
          location.length() - Math.max(location.lastIndexOf(':'), location.lastIndexOf('/'));
      try {
        for (Resource file :
            new PathMatchingResourcePatternResolver().getResources(location + "_*.*")) {
          String name = StringUtils.stripFilenameExtension(String.valueOf(file.getFilename()));
          add(Locale.forLanguageTag(name.substring(prefix).replace('_', '-')));
        }
      } catch (IOException unreadable) {
        LoggerFactory.getLogger(KnownLocales.class)
            .debug("The bundles of {} cannot be listed", basename, unreadable);
      }
      basenames.remove(basename);
    }
  }

  private static String keyOf(Locale locale) {
    return locale.toLanguageTag().toLowerCase(Locale.ROOT);
  }

  /** A class of its own, so that the JDK's locales are listed only when a request names one. */
  private static final class Listed {
    static final Map<String, Locale> BY_TAG =
        Stream.concat(
                Arrays.stream(Locale.getAvailableLocales()),
                Arrays.stream(Locale.getISOLanguages()).map(Locale::forLanguageTag))
            .collect(
                Collectors.toMap(KnownLocales::keyOf, locale -> locale, (first, second) -> first));
  }
}
