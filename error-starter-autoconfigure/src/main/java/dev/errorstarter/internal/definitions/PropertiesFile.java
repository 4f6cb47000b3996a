package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin.Location;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.PropertySources;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;

/**
 * A property source that Boot has read from a {@code .properties} file as ISO-8859-1, while editors
 * write UTF-8. As with the JDK's {@code PropertyResourceBundle}, the file is UTF-8 if all of it is
 * valid as that, and otherwise ISO-8859-1. That class knows neither lines nor {@code #---}
 * documents, so Boot's own loader parses the text.
 *
 * @param asUtf8 the source as it is when its file is read as UTF-8, valid or not
 */
record PropertiesFile(boolean isUtf8, PropertySource<?> asUtf8) {
  /**
   * Matches a file's extension, or the hint that stands for one, as in {@code shop[.properties]}.
   */
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)\\.properties$|[\\[=]\\.properties]");

  /** Matches an escape, to pass over it, or a character that needs one. */
  private static final Pattern NOT_ASCII = Pattern.compile("\\\\\\p{ASCII}|\\\\?(\\P{ASCII})");

  /** Any other source, and one that declares its encoding or is all ASCII, stays as it is. */
  static PropertiesFile of(PropertySource<?> source) {
    if (source instanceof OriginTrackedMapPropertySource map
        && !source.getName().contains("[encoding=")) {
      for (String name : map.getPropertyNames()) {
        if (!isAscii(name + map.getProperty(name))
            && map.getOrigin(name) instanceof TextResourceOrigin origin
            && origin.getResource() != null
            && EXTENSION
                .matcher(source.getName() + " " + origin.getResource().getFilename())
                .find()) {
          return read(origin.getResource(), map);
        }
      }
    }
    return new PropertiesFile(true, source);
  }

  /** Returns the source as UTF-8 if its file is valid as that, and else as Boot has read it. */
  static PropertySource<?> decode(PropertySource<?> source) {
    PropertiesFile file = of(source);
    return file.isUtf8 ? file.asUtf8 : source;
  }

  /** Returns the sources of the environment with all their keys decoded, for placeholders. */
  static PropertySources decodeAll(ConfigurableEnvironment environment) {
    ConfigurableEnvironment decoded = new AbstractEnvironment() {};
    for (PropertySource<?> source : environment.getPropertySources()) {
      if (!ConfigurationPropertySources.isAttachedConfigurationPropertySource(source)) {
        decoded.getPropertySources().addLast(decode(source));
      }
    }
    ConfigurationPropertySources.attach(decoded);
    return decoded.getPropertySources();
  }

  static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 128);
  }

  /** Tells whether the property has a letter that is written as one byte, and not as an escape. */
  boolean hasReadAsLatin1(ConfiguredProperty property) {
    return !isUtf8 && !property.value().equals(asUtf8.getProperty(property.name()));
  }

  private static PropertiesFile read(Resource file, OriginTrackedMapPropertySource source) {
    try {
      byte[] bytes = file.getContentAsByteArray();
      String text = new String(bytes, UTF_8);
      // Before Spring Boot 4.1, the loader takes no encoding. Escapes mean the same in any.
      String escaped =
          NOT_ASCII.matcher(text.replaceFirst("^\uFEFF", "")).replaceAll(PropertiesFile::escape);
      Set<Integer> lines =
          Stream.of(source.getPropertyNames())
              .map(name -> lineOf(name, source))
              .collect(Collectors.toSet());
      Map<String, Object> values = new LinkedHashMap<>();
      for (PropertySource<?> loaded :
          new PropertiesPropertySourceLoader()
              .load("decoded", new ByteArrayResource(escaped.getBytes(US_ASCII)))) {
        // The source is one document of the file, and has only the properties on its lines.
        OriginTrackedMapPropertySource document = (OriginTrackedMapPropertySource) loaded;
        for (String name : document.getPropertyNames()) {
          int line = lineOf(name, document);
          if (lines.contains(line)) {
            values.put(
                name,
                OriginTrackedValue.of(
                    requireNonNull(document.getProperty(name)),
                    new TextResourceOrigin(file, new Location(line, 0))));
          }
        }
      }
      return new PropertiesFile(
          Arrays.equals(bytes, text.getBytes(UTF_8)),
          new OriginTrackedMapPropertySource(source.getName(), values, true));
    } catch (IOException removed) {
      return new PropertiesFile(true, source);
    }
  }

  private static int lineOf(String name, OriginTrackedMapPropertySource source) {
    return source.getOrigin(name) instanceof TextResourceOrigin origin
            && origin.getLocation() != null
        ? origin.getLocation().getLine()
        : -1;
  }

  private static String escape(MatchResult match) {
    return match.group(1) == null
        ? "$0"
        : match.group(1).chars().mapToObj("\\\\u%04x"::formatted).collect(Collectors.joining());
  }
}
