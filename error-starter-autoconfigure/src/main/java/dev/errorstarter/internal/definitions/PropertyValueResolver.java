package dev.errorstarter.internal.definitions;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/**
 * Resolves the placeholders in a value as Boot's binder does, and warns where the result is not
 * what its author wrote.
 */
final class PropertyValueResolver {

  private final ConfigurableEnvironment environment;
  private final StartupReport report;
  private final Map<Resource, YamlText> yamlFiles = new HashMap<>();
  private final Map<Resource, PropertiesTextDecoder> propertiesFiles = new HashMap<>();

  PropertyValueResolver(ConfigurableEnvironment environment, StartupReport report) {
    this.environment = environment;
    this.report = report;
  }

  /** Returns text resolved and stripped, and any other value, such as YAML's numbers, as it is. */
  Object resolve(ConfiguredProperty property) {
    Object value = property.value();
    if (value == null || value instanceof CharSequence) {
      return resolveToText(property);
    }
    warnIfChanged(property, property);
    return value;
  }

  String resolveToText(ConfiguredProperty property) {
    warnIfChanged(property, property);
    String text = toText(property.value());
    if (text.contains("${")) {
      try {
        text = String.valueOf(new CheckingResolver(property).resolvePlaceholders(text));
      } catch (IllegalArgumentException circular) {
        report.addFault(property + ": " + circular.getMessage());
      }
    }
    // Text pasted from a page or a spreadsheet may end in a no-break space.
    return StringUtils.trimTrailingCharacter(
            StringUtils.trimLeadingCharacter(text.strip(), '\u00A0'), '\u00A0')
        .strip();
  }

  /** Tells whether a YAML key has nothing after it, as the name in an unquoted {name} has. */
  boolean isYamlKeyWithoutValue(ConfiguredProperty property) {
    TextResourceOrigin origin = property.origin();
    return property.isBlank()
        && property.isFromYaml()
        && origin != null
        && origin.getResource() != null
        && origin.getLocation() != null
        && !yamlFiles
            .computeIfAbsent(origin.getResource(), YamlText::new)
            .isQuotedOrList(origin.getLocation());
  }

  /** A property source that is built in code may hold lists and classes. */
  private static String toText(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(PropertyValueResolver::toText).collect(Collectors.joining(","));
    } else if (value instanceof Object[] items) {
      return toText(List.of(items));
    }
    return value instanceof Class<?> type ? type.getName() : value != null ? value.toString() : "";
  }

  /** Checks {@code used}, which is the definition's property or one that its placeholder names. */
  private void warnIfChanged(ConfiguredProperty property, ConfiguredProperty used) {
    boolean viaPlaceholder = used.path().isEmpty();
    String subject = viaPlaceholder ? property + " uses " + used : property.toString();
    TextResourceOrigin origin = used.origin();
    Resource file = origin != null ? origin.getResource() : null;
    String text = toText(used.value());
    if (origin != null && file != null && origin.getLocation() != null && used.isFromYaml()) {
      String change =
          yamlFiles
              .computeIfAbsent(file, YamlText::new)
              .describeChange(
                  used, origin.getLocation(), DefinitionKey.find(property.path().get(1)));
      if (change != null) {
        report.addWarning(subject + ": " + change);
      }
    } else if (text.indexOf('\uFFFD') >= 0) {
      report.addWarning(
          subject
              + ": the text is garbled, because some of its characters could not be decoded."
              + " Write it in UTF-8, and start the application under a UTF-8 locale.");
    } else if (file != null
        && PropertiesEncoding.isLeftAsLatin1(used)
        && PropertiesTextDecoder.mayNeedDecoding(text)
        && propertiesFiles.computeIfAbsent(file, PropertiesTextDecoder::new).isGarbled(text)) {
      report.addWarning(
          subject
              + ": the text is garbled, because Spring Boot reads that file as ISO-8859-1."
              + " Write the characters as \\uXXXX escapes, or move that property to a YAML file.");
    }
  }

  /** Boot's own resolver, which also checks each property that a placeholder brings in. */
  private final class CheckingResolver extends PropertySourcesPlaceholdersResolver {

    private final ConfiguredProperty property;

    CheckingResolver(ConfiguredProperty property) {
      super(environment);
      this.property = property;
    }

    @Override
    protected @Nullable String resolvePlaceholder(String name) {
      for (PropertySource<?> source : environment.getPropertySources()) {
        if (source.containsProperty(name)) {
          // Boot's first source stands for all others, and its origin names the real one.
          warnIfChanged(
              property,
              OriginLookup.getOrigin(source, name) instanceof PropertySourceOrigin real
                  ? ConfiguredProperty.of(
                      real.getPropertyName(), List.of(), real.getPropertySource())
                  : ConfiguredProperty.of(name, List.of(), source));
          break;
        }
      }
      return super.resolvePlaceholder(name);
    }
  }
}
