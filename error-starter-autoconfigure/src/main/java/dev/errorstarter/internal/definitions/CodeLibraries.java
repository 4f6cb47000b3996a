package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.Codes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.RandomValuePropertySource;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * The files in {@code META-INF/errors} of all jars. They are not in the environment, so that they
 * rank beneath even those sources that an app adds last.
 */
public final class CodeLibraries {

  public static final String FOLDER = "META-INF/errors/";

  private static final String SOURCE_NAME = "library of codes in ";
  private static final Pattern ALLOWED =
      Pattern.compile("(?is)errors\\.(definitions|masked[-_]?keys|interfaces)([.\\[].*)?");

  /** The documents of all files, lowest precedence first, each with its file. */
  private final Map<PropertySource<?>, Resource> files = new LinkedHashMap<>();

  public CodeLibraries(@Nullable ClassLoader classes) {
    try {
      // One jar may be on the class path twice.
      Set<List<Object>> seen = new HashSet<>();
      for (Resource file :
          new PathMatchingResourcePatternResolver(classes)
              .getResources("classpath*:" + FOLDER + "*.*")) {
        String name = String.valueOf(file.getFilename());
        if (name.matches("(?i).*\\.(ya?ml|properties)")
            && seen.add(List.of(name, ByteBuffer.wrap(file.getContentAsByteArray())))) {
          add(
              file,
              name.matches("(?i).*\\.ya?ml")
                  ? new YamlPropertySourceLoader()
                  : new PropertiesPropertySourceLoader());
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException("The files in " + FOLDER + " cannot be read", unreadable);
    }
  }

  /**
   * Returns the items of a list from every library and every source of the app, where Boot would
   * take one source's.
   */
  public List<String> allItemsOf(String name, ConfigurableEnvironment environment) {
    Set<String> items = new LinkedHashSet<>();
    for (PropertySource<?> source : beneath(environment)) {
      ConfigurationPropertySource adapted = ConfigurationPropertySource.from(source);
      if (adapted != null) {
        items.addAll(
            new Binder(List.of(adapted), new PropertySourcesPlaceholdersResolver(environment))
                .bind(name, Bindable.listOf(String.class))
                .orElseGet(List::of));
      }
    }
    return List.copyOf(items);
  }

  static boolean hasSet(ConfiguredProperty property) {
    return property.source().getName().startsWith(SOURCE_NAME);
  }

  /** Returns the libraries and then the app's own sources, lowest precedence first. */
  List<PropertySource<?>> beneath(ConfigurableEnvironment environment) {
    Deque<PropertySource<?>> own = new ArrayDeque<>();
    for (ConfigurationPropertySource adapted :
        ConfigurationPropertySources.from(environment.getPropertySources())) {
      if (adapted.getUnderlyingSource() instanceof PropertySource<?> source) {
        addFirst(source, own);
      }
    }
    return Stream.concat(files.keySet().stream(), own.stream()).toList();
  }

  /** Reports each key that a library may not set, and each code that two of them define. */
  void check(List<ConfiguredProperty> definitions, StartupReport report) {
    files.forEach(
        (source, file) -> {
          for (String name : ((EnumerablePropertySource<?>) source).getPropertyNames()) {
            boolean isEmptyRoot = name.equals("errors") && "".equals(source.getProperty(name));
            if (!ALLOWED.matcher(name).matches() && !isEmptyRoot) {
              report.addFault(
                  "%s sets %s. A library may set only errors.definitions, errors.masked-keys and errors.interfaces."
                      .formatted(file.getDescription(), name));
            }
          }
        });
    Map<String, Set<String>> filesByCode = new HashMap<>();
    for (ConfiguredProperty property : definitions) {
      Resource file = files.get(property.source());
      if (file != null) {
        Set<String> defining =
            filesByCode.computeIfAbsent(Codes.key(property.code()), code -> new LinkedHashSet<>());
        if (defining.add(file.getDescription()) && defining.size() > 1) {
          report.addFault(
              "Several libraries define %s: %s. Keep it in one of them."
                  .formatted(property.code(), String.join(" and ", defining)));
        }
      }
    }
  }

  private void add(Resource file, PropertySourceLoader loader) throws IOException {
    for (PropertySource<?> document : loader.load(SOURCE_NAME + file.getDescription(), file)) {
      PropertiesEncoding.refuseUtf16((OriginTrackedMapPropertySource) document);
      files.put(PropertiesFile.decode(document), file);
    }
  }

  private static void addFirst(PropertySource<?> source, Deque<PropertySource<?>> sources) {
    if (source instanceof CompositePropertySource composite) {
      composite.getPropertySources().forEach(part -> addFirst(part, sources));
    } else if (!(source instanceof RandomValuePropertySource)) {
      sources.addFirst(source);
    }
  }
}
