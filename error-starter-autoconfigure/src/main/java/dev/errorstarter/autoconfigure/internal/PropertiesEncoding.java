package dev.errorstarter.autoconfigure.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.internal.InvalidDefinitionsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;

/**
 * Reads the {@code errors.*} lines of {@code .properties} files as they were saved. Boot assumes
 * ISO-8859-1, while editors write UTF-8, some with a byte-order mark. Other keys are left alone.
 */
final class PropertiesEncoding implements EnvironmentPostProcessor, Ordered {

  private static final String PREFIX = "errors.";

  /** Just after the files are loaded. */
  @Override
  public int getOrder() {
    return ConfigDataEnvironmentPostProcessor.ORDER + 1;
  }

  @Override
  public void postProcessEnvironment(
      ConfigurableEnvironment environment, SpringApplication application) {
    for (PropertySource<?> source : environment.getPropertySources()) {
      if (source instanceof OriginTrackedMapPropertySource loaded
          && mayBeMisread(loaded.getSource())) {
        Resource file = fileOf(loaded);
        try {
          if (file != null) {
            environment.getPropertySources().replace(source.getName(), reread(loaded, file));
          }
        } catch (IOException unreadable) {
          throw new UncheckedIOException("Cannot read " + file + " a second time", unreadable);
        }
      }
    }
  }

  private static boolean mayBeMisread(Map<String, Object> properties) {
    for (Map.Entry<String, Object> entry : properties.entrySet()) {
      String key = entry.getKey();
      // After a byte-order mark, a space or a comment sign splits the first line in the wrong
      // place.
      if (!isAscii(key) || (isOurs(key) && !isAscii(String.valueOf(entry.getValue())))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Resource fileOf(OriginTrackedMapPropertySource source) {
    Resource file =
        source.getOrigin(source.getPropertyNames()[0]) instanceof TextResourceOrigin text
            ? text.getResource()
            : null;
    return file != null && !String.valueOf(file.getFilename()).matches("(?i).*\\.ya?ml")
        ? file
        : null;
  }

  private static PropertySource<?> reread(OriginTrackedMapPropertySource source, Resource file)
      throws IOException {
    String text = decode(file);
    // Escapes get every character past Boot's own reader unharmed.
    StringBuilder escaped = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                escaped.append(
                    c < 128
                        ? String.valueOf((char) c)
                        : "\\u" + HexFormat.of().toHexDigits((char) c)));
    Resource decoded =
        new ByteArrayResource(escaped.toString().getBytes(ISO_8859_1), file.getDescription()) {
          @Override
          public @Nullable String getFilename() {
            return file.getFilename();
          }
        };
    // A file may hold several documents; this source is the one on these lines.
    Set<Integer> lines =
        Arrays.stream(source.getPropertyNames())
            .map(name -> line(source.getOrigin(name)))
            .collect(Collectors.toSet());
    Map<String, Object> properties = new LinkedHashMap<>(source.getSource());
    properties.keySet().removeIf(PropertiesEncoding::isOurs);
    for (PropertySource<?> document :
        new PropertiesPropertySourceLoader().load(source.getName(), decoded)) {
      OriginTrackedMapPropertySource tracked = (OriginTrackedMapPropertySource) document;
      tracked
          .getSource()
          .forEach(
              (key, value) -> {
                if (isOurs(key) && lines.contains(line(tracked.getOrigin(key)))) {
                  properties.put(key, value);
                }
              });
    }
    return new OriginTrackedMapPropertySource(
        source.getName(), Collections.unmodifiableMap(properties), true);
  }

  private static String decode(Resource file) throws IOException {
    byte[] bytes = file.getContentAsByteArray();
    if (new String(bytes, ISO_8859_1)
        .replace("\0\0\0", "\0")
        .contains(String.join("\0", "errors.".split("", 0)))) {
      throw new InvalidDefinitionsException(
          List.of(
              file.getFilename()
                  + " is saved as UTF-16 or UTF-32, which Spring Boot cannot read. Save it as UTF-8."));
    }
    // Line by line: a file that two editors have saved may have lines in both encodings.
    String text =
        new String(bytes, ISO_8859_1)
            .lines()
            .map(line -> decodeLine(line.getBytes(ISO_8859_1)))
            .collect(Collectors.joining("\n"));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static String decodeLine(byte[] line) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString();
    } catch (CharacterCodingException notUtf8) {
      // The same as ISO-8859-1, but with the euro sign and curly quotes for its control characters.
      return new String(line, Charset.forName("windows-1252"));
    }
  }

  private static int line(@Nullable Origin origin) {
    return origin instanceof TextResourceOrigin text && text.getLocation() != null
        ? text.getLocation().getLine()
        : -1;
  }

  private static boolean isOurs(String key) {
    return key.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0 || text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
