package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.errorstarter.internal.text.SafeText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.logging.DeferredLogFactory;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;

/**
 * Corrects the {@code errors.*} properties that Boot has read from a {@code .properties} file as
 * ISO-8859-1, while editors write UTF-8. That reading loses no byte, so each value can be decoded
 * again. Other properties are left alone.
 */
public final class PropertiesEncoding implements EnvironmentPostProcessor, Ordered {
  private static final String PREFIX = "errors.";

  /** The three bytes of UTF-8's byte-order mark, read as ISO-8859-1. */
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  private static final Pattern ADDED_BY_UTF_16 = Pattern.compile("^[\\x00\\xFE\\xFF]+|\\x00");

  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[^\\t -~]|\\\\");

  private final Log log;

  PropertiesEncoding(DeferredLogFactory logs) {
    this.log = logs.getLog(PropertiesEncoding.class);
  }

  /** Does the same for an environment that no {@code SpringApplication} has prepared. */
  public static void applyTo(ConfigurableEnvironment environment) {
    replaceSources(environment, PropertiesEncoding::restoreFirstLine);
    replaceSources(environment, new PropertiesEncoding(Supplier::get)::decode);
  }

  /** Tells whether a property from a file stays as Boot has read it, with no encoding declared. */
  static boolean isLeftAsLatin1(ConfiguredProperty property) {
    return !isErrorsProperty(property.name()) && !declaresEncoding(property.source());
  }

  /** Runs just after Boot has loaded the files. */
  @Override
  public int getOrder() {
    return ConfigDataEnvironmentPostProcessor.ORDER + 1;
  }

  @Override
  public void postProcessEnvironment(
      ConfigurableEnvironment environment, SpringApplication application) {
    if (isEnabled(environment)) {
      replaceSources(environment, PropertiesEncoding::restoreFirstLine);
    }
    // The restored line may be the one that turns the starter off.
    if (isEnabled(environment)) {
      replaceSources(environment, this::decode);
    }
  }

  private static boolean isEnabled(ConfigurableEnvironment environment) {
    return !"false".equalsIgnoreCase(environment.getProperty("errors.enabled", "").strip());
  }

  /** The correction returns all properties of a file, or null to keep them as they are. */
  private static void replaceSources(
      ConfigurableEnvironment environment,
      Function<OriginTrackedMapPropertySource, @Nullable Map<String, Object>> correction) {
    for (PropertySource<?> source : environment.getPropertySources()) {
      Map<String, Object> corrected =
          source instanceof OriginTrackedMapPropertySource file && !declaresEncoding(file)
              ? correction.apply(file)
              : null;
      if (corrected != null) {
        environment
            .getPropertySources()
            .replace(
                source.getName(),
                new OriginTrackedMapPropertySource(
                    source.getName(), Collections.unmodifiableMap(corrected), true));
      }
    }
  }

  /**
   * Boot takes a byte-order mark for the start of the first key. Before an indented line, it takes
   * the mark for the whole key, and the line for its value.
   */
  private static @Nullable Map<String, Object> restoreFirstLine(
      OriginTrackedMapPropertySource source) {
    if (source.getSource().keySet().stream().noneMatch(key -> key.startsWith(BYTE_ORDER_MARK))) {
      return null;
    }
    Map<String, Object> restored = new LinkedHashMap<>();
    source
        .getSource()
        .forEach(
            (key, value) -> {
              String unmarked = key.replace(BYTE_ORDER_MARK, "");
              if (key.equals(BYTE_ORDER_MARK)
                  && isErrorsProperty(String.valueOf(value))
                  && source.getOrigin(key) instanceof TextResourceOrigin origin) {
                restored.putAll(parseLine(String.valueOf(value), origin));
              } else {
                restored.put(isErrorsProperty(unmarked) ? unmarked : key, value);
              }
            });
    return restored;
  }

  /** Has Boot split a line whose escapes it has resolved already, so they are put back first. */
  private static Map<String, Object> parseLine(String line, TextResourceOrigin origin) {
    String escaped =
        NEEDS_ESCAPE
            .matcher(line)
            .replaceAll(
                match ->
                    match
                        .group()
                        .chars()
                        .mapToObj(c -> "\\\\u%04x".formatted(c))
                        .collect(Collectors.joining()));
    Map<String, Object> properties = new LinkedHashMap<>();
    try {
      for (PropertySource<?> parsed :
          new PropertiesPropertySourceLoader()
              .load("first line", new ByteArrayResource(escaped.getBytes(US_ASCII)))) {
        ((OriginTrackedMapPropertySource) parsed)
            .getSource()
            .forEach(
                (key, value) ->
                    properties.put(key, OriginTrackedValue.of(value.toString(), origin)));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return properties;
  }

  private @Nullable Map<String, Object> decode(OriginTrackedMapPropertySource source) {
    Map<String, Map.Entry<String, Object>> changes = new HashMap<>();
    PropertiesTextDecoder decoder = null;
    for (String key : source.getPropertyNames()) {
      String value = String.valueOf(source.getProperty(key));
      if ((PropertiesTextDecoder.mayNeedDecoding(key)
              || (isErrorsProperty(key) && PropertiesTextDecoder.mayNeedDecoding(value)))
          && source.getOrigin(key) instanceof TextResourceOrigin origin
          && origin.getResource() != null
          && isErrorsProperty(ADDED_BY_UTF_16.matcher(key).replaceAll(""))) {
        decoder = decoder != null ? decoder : new PropertiesTextDecoder(origin.getResource());
        if (key.indexOf('\0') >= 0) {
          throw new InvalidDefinitionsException(
              List.of(
                  origin.getResource().getFilename()
                      + " is saved as UTF-16 or UTF-32, which Spring Boot cannot read. Save it as UTF-8."));
        } else if (decoder.isInUnknownEncoding(value)) {
          log.warn(
              SafeText.oneLine(ConfiguredProperty.of(key, List.of(), source).toString())
                  + " has bytes that are neither UTF-8 nor Latin-1, so its text is garbled."
                  + " Save the file as UTF-8, or (from Spring Boot 4.1 on) name its encoding where you import it: spring.config.import=classpath:errors.properties[encoding=windows-1251].");
        }
        changes.put(
            key,
            Map.entry(decoder.decode(key), OriginTrackedValue.of(decoder.decode(value), origin)));
      }
    }
    if (changes.isEmpty()) {
      return null;
    }
    Map<String, Object> decoded = new LinkedHashMap<>();
    source
        .getSource()
        .forEach(
            (key, value) -> {
              Map.Entry<String, Object> entry = changes.getOrDefault(key, Map.entry(key, value));
              decoded.put(entry.getKey(), entry.getValue());
            });
    return decoded;
  }

  /** Boot names a property source after its location, hints included. */
  private static boolean declaresEncoding(PropertySource<?> source) {
    return source.getName().contains("[encoding=");
  }

  private static boolean isErrorsProperty(String key) {
    return key.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }
}
