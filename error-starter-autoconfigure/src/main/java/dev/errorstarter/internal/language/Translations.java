package dev.errorstarter.internal.language;

import static java.util.Objects.requireNonNullElse;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.DelegatingMessageSource;

/**
 * Looks texts up in the app's {@link MessageSource}, and never falls back to the server's locale.
 */
public final class Translations {
  /**
   * This tag means "no linguistic content". No bundle has it, so a source answers with its
   * fallback.
   */
  private static final Locale NO_LANGUAGE = Locale.forLanguageTag("zxx");

  /**
   * A text that was found.
   *
   * @param language null for a text from the default bundle, whose language is not known
   * @param values what fills its placeholders; null for a text that is finished
   */
  public record Text(String value, @Nullable Locale language, @Nullable Map<String, ?> values) {

    public Text(String value, @Nullable Locale language) {
      this(value, language, null);
    }

    public Text asTemplateFor(Map<String, ?> placeholders) {
      return new Text(value, language, placeholders);
    }
  }

  private final @Nullable MessageSource source;

  public Translations(@Nullable MessageSource source) {
    while (source != null && source.getClass() == DelegatingMessageSource.class) {
      source = ((DelegatingMessageSource) source).getParentMessageSource();
    }
    this.source = source;
    if (source instanceof AbstractResourceBasedMessageSource bundles) {
      KnownLocales.SHARED.addBundles(bundles.getBasenameSet());
    }
  }

  /** Tells whether the app has no messages at all. */
  public boolean isEmpty() {
    return source == null;
  }

  /** Finds a text as it is written. */
  public @Nullable Text find(String key, Languages languages) {
    MessageSource messages = source;
    return messages != null
        ? find(
            locale -> RawMessages.get(messages, key, locale),
            locale -> RawMessages.isDefinedIn(messages, key, locale),
            languages)
        : null;
  }

  /** Finds a text under Spring's own message codes, which have MessageFormat arguments. */
  public @Nullable Text find(MessageSourceResolvable codes, Languages languages) {
    for (String code :
        source != null ? requireNonNullElse(codes.getCodes(), new String[0]) : new String[0]) {
      Text text = format(code, messages -> codes.getArguments(), languages);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /** Finds a MessageFormat and fills it. The arguments may need messages themselves. */
  @SuppressWarnings("NullAway") // on JDK 17 it cannot read that Spring takes null arguments
  public @Nullable Text format(
      String key,
      Function<MessageSource, @Nullable Object @Nullable []> arguments,
      Languages languages) {
    Text text = find(key, languages);
    if (text == null) {
      return null;
    }
    MessageSource messages = new InLanguages(languages);
    String filled = messages.getMessage(key, arguments.apply(messages), null, languages.first());
    return new Text(requireNonNullElse(filled, text.value()), text.language());
  }

  /** Asks any store of texts, and works out from its answers which language it answered in. */
  public static @Nullable Text find(Function<Locale, @Nullable String> texts, Languages languages) {
    return find(texts, locale -> false, languages);
  }

  private static @Nullable Text find(
      Function<Locale, @Nullable String> texts,
      Predicate<Locale> isDefinedIn,
      Languages languages) {
    String base = texts.apply(Locale.ROOT);
    for (Locale locale : languages.preferred()) {
      String text = texts.apply(locale);
      boolean serverLanguage = locale.getLanguage().equals(Locale.getDefault().getLanguage());
      // A source that lacks the language answers with the default text, or with the server's.
      if (text != null
          && ((!text.equals(base) && (serverLanguage || !text.equals(texts.apply(NO_LANGUAGE))))
              || isDefinedIn.test(locale))) {
        Locale language = Locale.forLanguageTag(locale.getLanguage());
        return new Text(
            text,
            language.equals(locale) || text.equals(texts.apply(language)) ? language : locale);
      } else if (locale.getLanguage().equals(Locale.ENGLISH.getLanguage())) {
        // The default texts are taken to be English.
        break;
      }
    }
    return base != null ? new Text(base, null) : null;
  }

  /** Lets Spring format a message and resolve its arguments, with the texts that are found here. */
  private final class InLanguages extends AbstractMessageSource {
    private final Languages languages;

    InLanguages(Languages languages) {
      this.languages = languages;
      setAlwaysUseMessageFormat(source != null && RawMessages.isAlwaysFormat(source));
    }

    @Override
    protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
      Text text = find(code, languages);
      return text != null ? text.value() : null;
    }

    @Override
    protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
      String text = resolveCodeWithoutArguments(code, locale);
      return text != null ? createMessageFormat(text, locale) : null;
    }
  }
}
