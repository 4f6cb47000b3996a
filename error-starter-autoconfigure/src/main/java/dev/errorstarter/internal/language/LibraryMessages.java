package dev.errorstarter.internal.language;

import java.io.IOException;
import java.io.InputStream;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;

/**
 * The translations that libraries of codes bring. Spring's own sources need a default bundle, which
 * a library has no use for.
 */
public final class LibraryMessages extends AbstractMessageSource {

  private static final Pattern LOCALE =
      Pattern.compile("_([a-z]{2,3}(_[A-Z][a-z]{3})?(_([A-Z]{2}|\\d{3}))?)\\.properties$");
  private static final ResourceBundle.Control LOOKUP =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  private final Map<Locale, Map<String, String>> texts = new HashMap<>();

  private final Predicate<String> isReplaced;

  private LibraryMessages(Predicate<String> isReplaced) {
    this.isReplaced = isReplaced;
  }

  /**
   * Returns null if no jar has any.
   *
   * @param isReplaced tells whether the app has another text than the one that a key translates
   */
  public static @Nullable MessageSource find(
      ResourcePatternResolver files, Predicate<String> isReplaced) throws IOException {
    LibraryMessages messages = new LibraryMessages(isReplaced);
    for (Resource file : files.getResources("classpath*:META-INF/errors/messages/*.properties")) {
      messages.add(file);
    }
    return messages.texts.isEmpty() ? null : messages;
  }

  private void add(Resource file) throws IOException {
    Matcher suffix = LOCALE.matcher(String.valueOf(file.getFilename()));
    Locale locale =
        suffix.find() ? Locale.forLanguageTag(suffix.group(1).replace('_', '-')) : Locale.ROOT;
    // In acme_api.properties, the last word is no language.
    boolean isLanguage =
        locale.getLanguage().length() == 2
            || Stream.of(Locale.getAvailableLocales())
                .anyMatch(known -> known.getLanguage().equals(locale.getLanguage()));
    Map<String, String> ofLocale =
        texts.computeIfAbsent(isLanguage ? locale : Locale.ROOT, absent -> new HashMap<>());
    try (InputStream bytes = file.getInputStream()) {
      ResourceBundle bundle = new PropertyResourceBundle(bytes);
      // The JDK takes a byte-order mark for a part of the first key.
      bundle
          .keySet()
          .forEach(key -> ofLocale.putIfAbsent(key.replace("\uFEFF", ""), bundle.getString(key)));
    }
  }

  @Override
  protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
    for (Locale candidate : LOOKUP.getCandidateLocales("", locale)) {
      String text = texts.getOrDefault(candidate, Map.of()).get(code);
      if (text != null) {
        return isReplaced.test(code) ? null : text;
      }
    }
    return null;
  }

  /** These texts are the starter's templates, and no MessageFormats. */
  @Override
  protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
    return null;
  }
}
