package dev.errorstarter.internal.language;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ObjectUtils;

/**
 * Finds texts in the app's {@link MessageSource}, in the first of a client's languages that has
 * translations or is the app's own. A source that lacks a language answers in its default locale or
 * the server's without saying so, so its answers are compared to tell which language they are in.
 */
public final class Translations {
  /** For an app without messages. */
  public static final Translations NONE =
      new Translations(null, null, Locale.ENGLISH, new DefaultResourceLoader());

  /**
   * This tag means "no linguistic content". No bundle has it, so a source answers with its
   * fallback.
   */
  private static final Locale NO_LANGUAGE = Locale.forLanguageTag("zxx");

  /**
   * A text that was found.
   *
   * @param language null for a text from the default bundle, whose language is not known
   * @param foundIn the locale for which the source gives this text
   */
  public record Text(String value, @Nullable Locale language, Locale foundIn) {

    public Text(String value, @Nullable Locale language) {
      this(value, language, language != null ? language : Locale.ROOT);
    }
  }

  private final @Nullable MessageSource source;
  private final @Nullable MessageSource templates;
  private final @Nullable Translations libraries;
  private final Locale ownLocale;
  private final ResourceLoader files;
  private final Map<String, Boolean> hasBundle = new ConcurrentHashMap<>();

  /**
   * Creates the translations of one app.
   *
   * @param templates has the {@code errors.*} keys as they are written, if the source would take
   *     them for MessageFormats
   */
  public Translations(
      @Nullable MessageSource source,
      @Nullable MessageSource templates,
      Locale ownLocale,
      ResourceLoader files) {
    this(source, templates, null, ownLocale, files);
  }

  private Translations(
      @Nullable MessageSource source,
      @Nullable MessageSource templates,
      @Nullable Translations libraries,
      Locale ownLocale,
      ResourceLoader files) {
    this.libraries = libraries;
    while (source != null && source.getClass() == DelegatingMessageSource.class) {
      source = ((DelegatingMessageSource) source).getParentMessageSource();
    }
    this.source = source;
    this.templates = templates;
    this.ownLocale = ownLocale;
    this.files = files;
    if (source instanceof AbstractResourceBasedMessageSource bundles) {
      KnownLocales.SHARED.addBundles(bundles.getBasenameSet());
    }
  }

  /**
   * Returns these translations with those of libraries for the {@code errors.*} keys that they
   * lack.
   */
  public Translations over(@Nullable MessageSource ofLibraries) {
    return ofLibraries == null
        ? this
        : new Translations(
            source,
            templates,
            new Translations(ofLibraries, null, ownLocale, files),
            ownLocale,
            files);
  }

  /** Tells whether the app has no messages at all. */
  public boolean isEmpty() {
    return source == null && libraries == null;
  }

  /** Finds a text as it is written. */
  public @Nullable Text find(String key, Languages languages) {
    Text own = findOwn(key, languages);
    return own == null && libraries != null && key.startsWith("errors.")
        ? libraries.find(key, languages)
        : own;
  }

  private @Nullable Text findOwn(String key, Languages languages) {
    if (source == null) {
      return null;
    }
    String base = defaultText(key);
    for (Locale locale : languages.preferred()) {
      String text = get(key, locale);
      Locale language = languageOf(text, base, locale, other -> get(key, other));
      boolean isOwn = isIn(ownLocale, locale);
      if (text != null && (language != null || hasBundle(locale))) {
        return new Text(
            text,
            language == null && isOwn ? Locale.forLanguageTag(locale.getLanguage()) : language,
            language != null ? language : locale);
      } else if (isOwn) {
        return base != null ? new Text(base, null) : null;
      }
    }
    // English is the app's own only by default, so the default bundle comes before it.
    String text = base == null || !isIn(Locale.ENGLISH, ownLocale) ? get(key, ownLocale) : null;
    Locale language = languageOf(text, base, ownLocale, other -> get(key, other));
    if (text != null && language != null) {
      return new Text(text, language);
    }
    return base != null ? new Text(base, null) : null;
  }

  /** Finds a MessageFormat and fills it, or returns null. */
  public @Nullable Text format(
      String key, Supplier<@Nullable Object @Nullable []> arguments, Languages languages) {
    Text text = find(key, languages);
    return text != null
        ? filled(key, arguments.get(), text.foundIn, text.language, languages)
        : null;
  }

  /** Does the same for a key that the client would otherwise get bare, so any language will do. */
  public @Nullable Text formatInAnyLanguage(
      String key, Supplier<@Nullable Object @Nullable []> arguments, Languages languages) {
    Text text = format(key, arguments, languages);
    return text != null || get(key, ownLocale) == null
        ? text
        : filled(key, arguments.get(), ownLocale, null, languages);
  }

  /** Finds the text under the first of Spring's message codes that has one. */
  public @Nullable Text format(MessageSourceResolvable message, Languages languages) {
    for (String code :
        source != null ? requireNonNullElse(message.getCodes(), new String[0]) : new String[0]) {
      Text text = format(code, message::getArguments, languages);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /**
   * Fills a default message as Spring does. The source is not asked, since it would keep each such
   * message for ever, and one may quote the client.
   */
  public @Nullable String formatDefault(MessageSourceResolvable message, Languages languages) {
    String text = message.getDefaultMessage();
    try {
      return text != null && !ObjectUtils.isEmpty(message.getArguments())
          ? new MessageFormat(text, languages.first())
              .format(resolved(message.getArguments(), languages))
          : text;
    } catch (IllegalArgumentException noFormat) {
      return text;
    }
  }

  /** Returns the source's answer for exactly this locale, as a validator gets it. */
  public @Nullable String get(String key, Locale locale) {
    // Without arguments, a source does not run MessageFormat, which would eat apostrophes.
    MessageSource messages = templates != null && key.startsWith("errors.") ? templates : source;
    try {
      String text = messages != null ? messages.getMessage(key, null, null, locale) : null;
      return key.equals(text) ? null : text;
    } catch (MissingResourceException noDefaultBundle) {
      return null;
    }
  }

  /**
   * Returns the language of the answer that a store of texts gave for a locale, or null if that was
   * its default text or its fallback.
   */
  public static @Nullable Locale languageOf(
      @Nullable String text,
      @Nullable String base,
      Locale locale,
      Function<Locale, @Nullable String> texts) {
    if (text == null
        || text.equals(base)
        || (!isIn(Locale.getDefault(), locale) && text.equals(texts.apply(NO_LANGUAGE)))) {
      return null;
    }
    Locale language = Locale.forLanguageTag(locale.getLanguage());
    return language.equals(locale) || text.equals(texts.apply(language)) ? language : locale;
  }

  /** A reloadable source answers in the server's language even for the root locale. */
  private @Nullable String defaultText(String key) {
    String text = get(key, Locale.ROOT);
    Locale server = Locale.getDefault();
    return text != null
            && source instanceof ReloadableResourceBundleMessageSource
            && !isIn(ownLocale, server)
            && hasBundle(server)
            && text.equals(get(key, server))
        ? null
        : text;
  }

  private boolean hasBundle(Locale locale) {
    return source instanceof AbstractResourceBasedMessageSource bundles
        && hasBundle.computeIfAbsent(
            locale.getLanguage(),
            language ->
                bundles.getBasenameSet().stream()
                    .map(
                        name ->
                            bundles instanceof ResourceBundleMessageSource
                                ? "classpath:" + name.replace('.', '/')
                                : name)
                    .anyMatch(
                        location ->
                            files.getResource(location + "_" + language + ".properties").exists()));
  }

  @SuppressWarnings("NullAway") // on JDK 17 it cannot read that Spring takes null arguments
  private Text filled(
      String key,
      @Nullable Object @Nullable [] arguments,
      Locale locale,
      @Nullable Locale language,
      Languages languages) {
    // The client's region decides the formats, unless it leads to another bundle.
    Locale regional = languages.withRegion(locale);
    Locale chosen =
        regional.equals(locale) || Objects.equals(get(key, regional), get(key, locale))
            ? regional
            : locale;
    return new Text(
        requireNonNull(source).getMessage(key, resolved(arguments, languages), key, chosen),
        language);
  }

  /** An argument may be a message itself, as the label of a field is. */
  private @Nullable Object[] resolved(
      @Nullable Object @Nullable [] arguments, Languages languages) {
    @Nullable Object[] texts = arguments != null ? arguments.clone() : new Object[0];
    for (int i = 0; i < texts.length; i++) {
      if (texts[i] instanceof MessageSourceResolvable message) {
        Text text = format(message, languages);
        texts[i] =
            text != null ? text.value : Objects.toString(formatDefault(message, languages), "");
      }
    }
    return texts;
  }

  private static boolean isIn(Locale language, Locale locale) {
    return language.getLanguage().equals(locale.getLanguage());
  }
}
