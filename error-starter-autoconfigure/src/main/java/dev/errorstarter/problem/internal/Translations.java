package dev.errorstarter.problem.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.http.ProblemDetail;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.ErrorResponse;

/**
 * Looks texts up in the app's {@link MessageSource}, and never falls back to the server's locale.
 */
public final class Translations {

  /** "No linguistic content": what a source answers for this is its fallback. */
  private static final Locale NO_LANGUAGE = Locale.forLanguageTag("zxx");

  /**
   * A text that was found.
   *
   * @param language null for a text from the default bundle, whose language is not known
   */
  public record Text(String value, @Nullable Locale language) {}

  private final @Nullable MessageSource source;

  public Translations(@Nullable MessageSource source) {
    while (source != null && source.getClass() == DelegatingMessageSource.class) {
      source = ((DelegatingMessageSource) source).getParentMessageSource();
    }
    this.source = source != null ? withoutSystemFallback(source) : null;
  }

  /** Tells whether the app has no messages at all. */
  public boolean isEmpty() {
    return source == null;
  }

  public @Nullable Text find(String key, Locale locale) {
    MessageSource messages = source;
    if (messages == null) {
      return null;
    }
    return find(
        candidate -> {
          // Without arguments, a source does not run MessageFormat, which would eat apostrophes.
          String text = messages.getMessage(key, null, null, candidate);
          return key.equals(text) ? null : text;
        },
        locale);
  }

  /** Finds a text under Spring's own message codes, which have MessageFormat arguments. */
  public @Nullable Text find(MessageSourceResolvable codes, Locale locale) {
    MessageSource messages = source;
    for (String code :
        messages != null ? requireNonNullElse(codes.getCodes(), new String[0]) : new String[0]) {
      if (find(code, locale) != null) {
        return find(
            candidate ->
                requireNonNull(messages).getMessage(code, codes.getArguments(), null, candidate),
            locale);
      }
    }
    return null;
  }

  /** Asks any store of texts, and works out from its answers which language it answered in. */
  public static @Nullable Text find(Function<Locale, @Nullable String> texts, Locale requested) {
    Locale locale = KnownLocales.nearest(requested);
    String text = texts.apply(locale);
    if (text == null || locale.equals(Locale.ROOT)) {
      return text != null ? new Text(text, null) : null;
    }
    String base = texts.apply(Locale.ROOT);
    boolean serverLanguage = locale.getLanguage().equals(Locale.getDefault().getLanguage());
    if (text.equals(base) || (!serverLanguage && text.equals(texts.apply(NO_LANGUAGE)))) {
      return base != null ? new Text(base, null) : null;
    }
    Locale language = Locale.forLanguageTag(locale.getLanguage());
    return new Text(
        text, language.equals(locale) || text.equals(texts.apply(language)) ? language : locale);
  }

  /** Returns the body of one of Spring's errors, with Spring's own message codes applied. */
  ProblemDetail bodyOf(ErrorResponse response, Exchange exchange) {
    if (source == null) {
      return response.getBody();
    }
    try {
      return response.updateAndGetBody(source, KnownLocales.nearest(exchange.locale()));
    } catch (RuntimeException brokenSource) {
      // The look-up of the title meets the same source, and reports it.
      return response.getBody();
    }
  }

  /** Spring's two bundle sources are read through a twin, since their settings are the app's. */
  private static MessageSource withoutSystemFallback(MessageSource source) {
    AbstractResourceBasedMessageSource twin;

    if (source.getClass() == ResourceBundleMessageSource.class) {
      twin = new ResourceBundleMessageSource();
    } else if (source.getClass() == ReloadableResourceBundleMessageSource.class) {
      twin = new ReloadableResourceBundleMessageSource();
    } else {
      return source;
    }
    ReflectionUtils.doWithFields(
        source.getClass(),
        field -> {
          ReflectionUtils.makeAccessible(field);
          field.set(twin, field.get(source));
        },
        ReflectionUtils.COPYABLE_FIELDS);
    twin.addBasenames(
        ((AbstractResourceBasedMessageSource) source).getBasenameSet().toArray(String[]::new));
    twin.setFallbackToSystemLocale(false);
    twin.setAlwaysUseMessageFormat(false);
    twin.setUseCodeAsDefaultMessage(false);
    return twin;
  }
}
