package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.errorstarter.internal.text.SafeText;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.logging.DeferredLogFactory;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;

/**
 * Mends the {@code errors.*} values that Boot has read from a {@code .properties} file as
 * ISO-8859-1, while editors write UTF-8. That reading loses no byte, so each value can be decoded
 * anew; no file is parsed a second time, and other keys are left alone.
 */
public final class PropertiesEncoding implements EnvironmentPostProcessor, Ordered {
  private static final String PREFIX = "errors.";
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  private final Log log;

  PropertiesEncoding(DeferredLogFactory logs) {
    this.log = logs.getLog(PropertiesEncoding.class);
  }

  /** For an environment that no application has prepared. */
  public static void applyTo(ConfigurableEnvironment environment) {
    new PropertiesEncoding(Supplier::get).mendAll(environment);
  }

  /** Just after the files are loaded. */
  @Override
  public int getOrder() {
    return ConfigDataEnvironmentPostProcessor.ORDER + 1;
  }

  @Override
  public void postProcessEnvironment(
      ConfigurableEnvironment environment, SpringApplication application) {
    if ("false"
        .equalsIgnoreCase(
            environment
                .getProperty(
                    "errors.enabled",
                    environment.getProperty(BYTE_ORDER_MARK + "errors.enabled", ""))
                .strip())) {
      return;
    }
    mendAll(environment);
  }

  private void mendAll(ConfigurableEnvironment environment) {
    for (PropertySource<?> source : environment.getPropertySources()) {
      // Boot names a source after its location, with the hints.
      if (source instanceof OriginTrackedMapPropertySource loaded
          && !source.getName().contains("[encoding=")) {
        Map<String, Object> mended = mend(loaded);
        if (mended != null) {
          environment
              .getPropertySources()
              .replace(
                  source.getName(),
                  new OriginTrackedMapPropertySource(source.getName(), mended, true));
        }
      }
    }
  }

  /** Returns null if there is nothing to mend. */
  private @Nullable Map<String, Object> mend(OriginTrackedMapPropertySource source) {
    Map<String, Map.Entry<String, Object>> changes = new HashMap<>();
    MisreadText text = null;
    for (String key : source.getPropertyNames()) {
      String value = String.valueOf(source.getProperty(key));
      if ((MisreadText.isPossible(key) || (isOurs(key) && MisreadText.isPossible(value)))
          && source.getOrigin(key) instanceof TextResourceOrigin origin
          && origin.getResource() != null
          && isOurs(key.replace("\0", "").replaceFirst("^[\u00EF\u00BB\u00BF\u00FE\u00FF]+", ""))) {
        text = text != null ? text : new MisreadText(read(origin.getResource()));
        String place = new Setting(key, List.of(), null, source).where();
        if (key.indexOf('\0') >= 0) {
          throw new InvalidDefinitionsException(
              List.of(
                  origin.getResource().getFilename()
                      + " is saved as UTF-16 or UTF-32, which Spring Boot cannot read. Save it as UTF-8."));
        } else if (text.isInUnknownEncoding(value)) {
          log.warn(
              SafeText.oneLine(key)
                  + " ("
                  + place
                  + ") has bytes that are neither UTF-8 nor Latin-1, so its text is garbled."
                  + " Save the file as UTF-8, or (from Spring Boot 4.1 on) name its encoding where you import it: spring.config.import=classpath:errors.properties[encoding=windows-1251].");
        }
        changes.put(
            key,
            Map.entry(
                text.decode(key.replace(BYTE_ORDER_MARK, "")),
                OriginTrackedValue.of(text.decode(value), origin)));
      }
    }
    if (changes.isEmpty()) {
      return null;
    }
    Map<String, Object> mended = new LinkedHashMap<>();
    source
        .getSource()
        .forEach(
            (key, value) -> {
              Map.Entry<String, Object> entry = changes.getOrDefault(key, Map.entry(key, value));
              mended.put(entry.getKey(), entry.getValue());
            });
    return Collections.unmodifiableMap(mended);
  }

  private static String read(Resource file) {
    try {
      return file.getContentAsString(ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static boolean isOurs(String key) {
    return key.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }
}
