package dev.errorstarter.internal.language;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import org.jspecify.annotations.Nullable;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.MessageSourceSupport;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.util.ReflectionUtils;

/**
 * Reads a message source's texts as they are written. Spring's bundle sources offer that to
 * subclasses only; calling those methods leaves the source's caches and reloading in charge.
 */
final class RawMessages {
  private static final Method RESOLVE =
      method(
          AbstractMessageSource.class, "resolveCodeWithoutArguments", String.class, Locale.class);
  private static final Method ALWAYS_FORMAT =
      method(MessageSourceSupport.class, "isAlwaysUseMessageFormat");
  private static final Method FILE =
      method(ReloadableResourceBundleMessageSource.class, "getProperties", String.class);
  private static final Method PROPERTY = method(FILE.getReturnType(), "getProperty", String.class);

  private static final Method BUNDLE =
      method(ResourceBundleMessageSource.class, "getResourceBundle", String.class, Locale.class);

  private RawMessages() {}

  /**
   * Tells whether a bundle of this language has the key itself. The text alone does not show that
   * where it equals the one of the default bundle.
   */
  static boolean isDefinedIn(@Nullable MessageSource source, String key, Locale locale) {
    if (source instanceof AbstractResourceBasedMessageSource bundles) {
      for (String basename : bundles.getBasenameSet()) {
        for (Locale candidate : List.of(locale, Locale.forLanguageTag(locale.getLanguage()))) {
          if (isDefinedInBundle(bundles, basename, key, candidate)) {
            return true;
          }
        }
      }
    }
    return source instanceof HierarchicalMessageSource child
        && isDefinedIn(child.getParentMessageSource(), key, locale);
  }

  private static boolean isDefinedInBundle(
      MessageSource source, String basename, String key, Locale locale) {
    if (source instanceof ReloadableResourceBundleMessageSource) {
      return invokeMethod(PROPERTY, invokeMethod(FILE, source, basename + "_" + locale), key)
          != null;
    }
    return source instanceof ResourceBundleMessageSource
        && invokeMethod(BUNDLE, source, basename, locale) instanceof PropertyResourceBundle bundle
        && bundle.getLocale().getLanguage().equals(locale.getLanguage())
        && bundle.handleGetObject(key) != null;
  }

  static @Nullable String get(MessageSource source, String key, Locale locale) {
    if (locale.equals(Locale.ROOT)
        && source instanceof ReloadableResourceBundleMessageSource files) {
      // This source would answer in the server's language even for the root locale.
      for (String basename : files.getBasenameSet()) {
        if (invokeMethod(PROPERTY, invokeMethod(FILE, files, basename), key)
            instanceof String text) {
          return text;
        }
      }
      return files.getParentMessageSource() != null
          ? get(files.getParentMessageSource(), key, locale)
          : null;
    } else if (isAlwaysFormat(source)
        && invokeMethod(RESOLVE, source, key, locale) instanceof String text) {
      return text;
    }
    // Without arguments, a source does not run MessageFormat, which would eat apostrophes.
    String text = source.getMessage(key, null, null, locale);
    return key.equals(text) ? null : text;
  }

  static boolean isAlwaysFormat(MessageSource source) {
    return source instanceof AbstractResourceBasedMessageSource
        && Boolean.TRUE.equals(invokeMethod(ALWAYS_FORMAT, source));
  }

  private static @Nullable Object invokeMethod(
      Method method, @Nullable Object target, Object... arguments) {
    return ReflectionUtils.invokeMethod(method, target, arguments);
  }

  private static Method method(Class<?> type, String name, Class<?>... parameters) {
    Method method = requireNonNull(ReflectionUtils.findMethod(type, name, parameters));
    ReflectionUtils.makeAccessible(method);
    return method;
  }
}
