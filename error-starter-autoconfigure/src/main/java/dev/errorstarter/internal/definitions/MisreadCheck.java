package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.text.SafeText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.PlaceholdersResolver;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.PropertySources;
import org.springframework.core.io.Resource;
import org.springframework.util.function.SingletonSupplier;

/**
 * Stands between the binder and each value that it takes. It has Boot resolve the placeholders, and
 * reports what is not what its author wrote: text in a wrong encoding, and what YAML has changed.
 */
final class MisreadCheck implements PlaceholdersResolver {
  private static final Pattern UNREADABLE = Pattern.compile("[\\p{Cc}\\uFFFD&&[^\\t\\n\\r]]");

  /** Text pasted from a page or a spreadsheet may end in a no-break space. */
  private static final Pattern OUTER_SPACE =
      Pattern.compile(
          "^[\\p{javaWhitespace}\\u00A0]++|(?<![\\p{javaWhitespace}\\u00A0])[\\p{javaWhitespace}\\u00A0]++\\z");

  private final Map<Resource, YamlFile> yamlFiles = new HashMap<>();
  private final Map<PropertySource<?>, PropertiesFile> propertiesFiles = new HashMap<>();
  private final Set<Resource> latin1Files = new HashSet<>();
  private final Supplier<PropertySources> decodedSources;
  private final StartupReport report;

  MisreadCheck(ConfigurableEnvironment environment, StartupReport report) {
    this.decodedSources = SingletonSupplier.of(() -> PropertiesFile.decodeAll(environment));
    this.report = report;
  }

  @Override
  public @Nullable Object resolvePlaceholders(@Nullable Object value) {
    return value instanceof ConfiguredProperty property ? resolve(property) : value;
  }

  /** Returns the value as stripped text. Under {@code info}, a number or a boolean stays one. */
  Object resolve(ConfiguredProperty property) {
    checkValue(property.toString(), property, property.key());
    if (property.key() == DefinitionKey.INFO && !(property.value() instanceof CharSequence)) {
      return property.value();
    }
    String text = property.text();
    try {
      text =
          text.contains("${")
              ? String.valueOf(resolverFor(property).resolvePlaceholders(text))
              : text;
    } catch (IllegalArgumentException circular) {
      report.addFault(property + ": " + circular.getMessage());
    }
    return OUTER_SPACE.matcher(text).replaceAll("");
  }

  /** Reports a name that was misread, and tells whether it is sound. */
  boolean checkName(ConfiguredProperty property) {
    String fault = property.isFromYaml() ? yamlOf(property).faultOfName(property) : null;
    if (fault != null) {
      report.addFault(property + ": " + fault);
    }
    return checkEncoding(property.toString(), property, property.name()) && fault == null;
  }

  /** Checks the text of a setting that is no definition. */
  void checkEncoding(ConfiguredProperty property) {
    checkEncoding(property.toString(), property, property.text());
  }

  private void checkValue(
      String subject, ConfiguredProperty property, @Nullable DefinitionKey key) {
    if (checkEncoding(subject, property, property.text()) && property.isFromYaml()) {
      yamlOf(property)
          .checkValue(
              property,
              key,
              fault -> report.addFault(subject + ": " + fault),
              doubt -> report.addWarning(subject + ": " + doubt));
    }
  }

  private boolean checkEncoding(String subject, ConfiguredProperty property, String text) {
    Matcher unreadable = UNREADABLE.matcher(text);
    Resource file = property.file();
    if (unreadable.find()) {
      report.addFault(
          "%s has the character U+%04X, so its text was not decoded as it was written. %s"
              .formatted(
                  subject,
                  (int) unreadable.group().charAt(0),
                  file != null
                      ? "Open the file in its own encoding, and save it as UTF-8."
                      : "Write it in UTF-8, and have its source read as UTF-8."));
      return false;
    }
    if (file != null
        && !PropertiesFile.isAscii(text)
        && propertiesFiles
            .computeIfAbsent(property.source(), PropertiesFile::of)
            .hasReadAsLatin1(property)
        && latin1Files.add(file)) {
      report.addWarning(
          "%s: the file is not UTF-8, so it is read as ISO-8859-1, which gives '%s'. If that is wrong, save it as UTF-8, or (from Spring Boot 4.1 on) name its encoding where you import it: spring.config.import=classpath:errors.properties[encoding=windows-1250]."
              .formatted(subject, SafeText.clip(text, 80)));
    }
    return true;
  }

  private YamlFile yamlOf(ConfiguredProperty property) {
    return yamlFiles.computeIfAbsent(requireNonNull(property.file()), YamlFile::new);
  }

  /** Returns Boot's own resolver, which also checks each property that a placeholder brings in. */
  private PlaceholdersResolver resolverFor(ConfiguredProperty property) {
    PropertySources sources = decodedSources.get();
    return new PropertySourcesPlaceholdersResolver(sources) {
      @Override
      protected @Nullable String resolvePlaceholder(String name) {
        for (PropertySource<?> source : sources) {
          // Boot's first source stands for all others, and its origin names the real one.
          ConfiguredProperty used =
              OriginLookup.getOrigin(source, name) instanceof PropertySourceOrigin real
                  ? ConfiguredProperty.find(
                      real.getPropertyName(), List.of(), real.getPropertySource())
                  : ConfiguredProperty.find(name, List.of(), source);
          if (used != null) {
            checkValue(property + " uses " + used, used, property.key());
            break;
          }
        }
        return super.resolvePlaceholder(name);
      }
    };
  }
}
