package dev.errorstarter.internal.definitions;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.PropertySources;
import org.springframework.util.StringUtils;

/**
 * Gives the {@code errors.*} properties of a {@code .properties} file the text that {@link
 * PropertiesFile} reads. The app's other properties stay as Boot has read them.
 */
public final class PropertiesEncoding implements EnvironmentPostProcessor, Ordered {
  /** Boot takes a byte-order mark for a part of the first key. */
  private static final Pattern OURS = Pattern.compile("(?i)(\u00EF\u00BB\u00BF)?errors\\.");

  /** What the bytes of UTF-16 and UTF-32 add to a name. */
  private static final Pattern ADDED_BY_UTF_16 = Pattern.compile("[\\x00\\xFE\\xFF]");

  PropertiesEncoding() {}

  /** Does the same for an environment that no {@code SpringApplication} has prepared. */
  public static void applyTo(ConfigurableEnvironment environment) {
    PropertySources decoded = PropertiesFile.decodeAll(environment);
    for (PropertySource<?> source : environment.getPropertySources()) {
      if (source instanceof OriginTrackedMapPropertySource asRead) {
        refuseUtf16(asRead);
        if (decoded.get(source.getName()) instanceof OriginTrackedMapPropertySource file
            && !file.getSource().equals(asRead.getSource())) {
          Map<String, Object> values = new LinkedHashMap<>(asRead.getSource());
          values.keySet().removeIf(PropertiesEncoding::isOurs);
          file.getSource().keySet().stream()
              .filter(PropertiesEncoding::isOurs)
              .forEach(name -> values.put(name, file.getSource().get(name)));
          replace(environment, source, values);
        }
      }
    }
    resolveSettings(environment, decoded);
  }

  /** Runs just after Boot has loaded the files. */
  @Override
  public int getOrder() {
    return ConfigDataEnvironmentPostProcessor.ORDER + 1;
  }

  @Override
  public void postProcessEnvironment(
      ConfigurableEnvironment environment, SpringApplication application) {
    if (!"false".equalsIgnoreCase(environment.getProperty("errors.enabled", "").strip())) {
      applyTo(environment);
    }
  }

  /**
   * Boot resolves the placeholders of a setting such as {@code errors.masked-keys} with its own
   * reading of the other keys. Where that differs from ours, they are resolved here.
   */
  private static void resolveSettings(
      ConfigurableEnvironment environment, PropertySources decoded) {
    for (PropertySource<?> source : environment.getPropertySources()) {
      if (source instanceof OriginTrackedMapPropertySource file) {
        Map<String, Object> values = new LinkedHashMap<>(file.getSource());
        for (String name : file.getPropertyNames()) {
          if (isOurs(name)
              && !StringUtils.startsWithIgnoreCase(name, PropertyScanner.PREFIX)
              && file.getProperty(name) instanceof String text
              && text.contains("${")) {
            String resolved =
                String.valueOf(
                    new PropertySourcesPlaceholdersResolver(decoded).resolvePlaceholders(text));
            if (!PropertiesFile.isAscii(resolved)
                && !resolved.equals(environment.resolvePlaceholders(text))) {
              values.put(name, OriginTrackedValue.of(resolved, file.getOrigin(name)));
              replace(environment, source, values);
            }
          }
        }
      }
    }
  }

  static void refuseUtf16(OriginTrackedMapPropertySource source) {
    for (String name : source.getPropertyNames()) {
      if (name.indexOf('\0') >= 0 && isOurs(ADDED_BY_UTF_16.matcher(name).replaceAll(""))) {
        String place = new ConfiguredProperty(name, List.of(), "", source).describeOrigin();
        throw new InvalidDefinitionsException(
            List.of(
                place
                    + " is in UTF-16 or UTF-32, which Spring Boot cannot read. Open the file, and save it as UTF-8."));
      }
    }
  }

  private static void replace(
      ConfigurableEnvironment environment, PropertySource<?> source, Map<String, Object> values) {
    environment
        .getPropertySources()
        .replace(
            source.getName(),
            new OriginTrackedMapPropertySource(
                source.getName(), Collections.unmodifiableMap(values), true));
  }

  private static boolean isOurs(String name) {
    return OURS.matcher(name).lookingAt();
  }
}
