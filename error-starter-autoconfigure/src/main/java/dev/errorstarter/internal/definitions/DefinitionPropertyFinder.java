package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.Codes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.PropertySourceInfo;
import org.springframework.boot.env.RandomValuePropertySource;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Finds the properties under {@code errors.definitions} in the sources that Boot's binder uses. */
final class DefinitionPropertyFinder {

  /** The codes seen so far, by {@link Codes#key}. */
  private final Map<String, String> codes = new LinkedHashMap<>();

  private final Predicate<String> isRegistered;
  private final StartupReport report;

  DefinitionPropertyFinder(
      Collection<String> codesOfBeans, Predicate<String> isRegistered, StartupReport report) {
    codesOfBeans.forEach(code -> codes.put(Codes.key(code), code));
    this.isRegistered = isRegistered;
    this.report = report;
  }

  /** Returns the properties of all sources, lowest precedence first. Each path has a code. */
  List<ConfiguredProperty> findAll(ConfigurableEnvironment environment) {
    List<PropertySource<?>> sources = new ArrayList<>();
    for (ConfigurationPropertySource adapted :
        ConfigurationPropertySources.from(environment.getPropertySources())) {
      if (adapted.getUnderlyingSource() instanceof PropertySource<?> source) {
        addFirst(source, sources);
      }
    }
    List<List<ConfiguredProperty>> listed = sources.stream().map(this::list).toList();
    List<ConfiguredProperty> allListed = listed.stream().flatMap(List::stream).toList();
    List<ConfiguredProperty> found = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      PropertySource<?> source = sources.get(i);
      found.addAll(
          source instanceof EnumerablePropertySource ? listed.get(i) : lookUp(source, allListed));
    }
    return found;
  }

  private static void addFirst(PropertySource<?> source, List<PropertySource<?>> sources) {
    if (source instanceof CompositePropertySource composite) {
      composite.getPropertySources().forEach(part -> addFirst(part, sources));
    } else if (!(source instanceof RandomValuePropertySource)) {
      sources.add(0, source);
    }
  }

  private List<ConfiguredProperty> list(PropertySource<?> source) {
    if (!(source instanceof EnumerablePropertySource<?> enumerable)) {
      return List.of();
    }
    String prefix = source instanceof PropertySourceInfo info ? info.getPrefix() : null;
    List<ConfiguredProperty> found = new ArrayList<>();
    for (String name : enumerable.getPropertyNames()) {
      String unprefixed = prefix != null ? PropertyNames.removePrefix(name, prefix) : name;
      List<String> path = split(unprefixed != null ? unprefixed : name, source);
      if (path == null) {
        if (unprefixed != null && PropertyNames.hasMistypedPrefix(unprefixed)) {
          report.addFault(
              "%s is not a known key. Did you mean '%s'?"
                  .formatted(ConfiguredProperty.of(name, List.of(), source), PropertyNames.PREFIX));
        }
        continue;
      }
      ConfiguredProperty property = ConfiguredProperty.of(name, path, source);
      if (unprefixed == null) {
        report.addWarning(
            "%s is ignored, because the application has the environment prefix '%s'. Begin its name with that prefix."
                .formatted(property, prefix));
      } else if (!path.isEmpty() && !Codes.key(path.get(0)).isEmpty()) {
        codes.putIfAbsent(Codes.key(path.get(0)), path.get(0));
        // To Boot, a null means that this source does not set the property.
        if (property.value() != null) {
          found.add(property);
        }
      } else if (!property.isBlank()) {
        report.addFault(
            "%s names no code. Write %s.ORDER_NOT_FOUND.status=404."
                .formatted(property, PropertyNames.PREFIX));
      }
    }
    return found;
  }

  private @Nullable List<String> split(String name, PropertySource<?> source) {
    return source instanceof SystemEnvironmentPropertySource
        ? PropertyNames.splitVariable(
            name, code -> codes.containsKey(Codes.key(code)) || isRegistered.test(code))
        : PropertyNames.splitProperty(name);
  }

  /**
   * A source such as JNDI cannot list its names. Like the binder, this asks it for each key of the
   * codes that are known from elsewhere.
   */
  private List<ConfiguredProperty> lookUp(
      PropertySource<?> source, List<ConfiguredProperty> listed) {
    Set<String> keyPaths = new LinkedHashSet<>(DefinitionKey.names());
    Map<String, Set<String>> infoPaths = new LinkedHashMap<>();
    for (ConfiguredProperty property : listed) {
      List<String> path = property.path();
      if (path.size() > 2 && DefinitionKey.find(path.get(1)) == DefinitionKey.INFO) {
        String infoPath = "info." + String.join(".", path.subList(2, path.size()));
        infoPaths
            .computeIfAbsent(Codes.key(path.get(0)), code -> new LinkedHashSet<>(keyPaths))
            .add(infoPath.replaceFirst("\\.\\d+(\\..*)?$", ""));
      }
    }
    List<ConfiguredProperty> found = new ArrayList<>();
    codes.forEach(
        (key, code) -> {
          for (String keyPath : infoPaths.getOrDefault(key, keyPaths)) {
            lookUpKey(source, code, keyPath, found);
          }
        });
    return found;
  }

  private static void lookUpKey(
      PropertySource<?> source, String code, String keyPath, List<ConfiguredProperty> found) {
    // The binder asks in lower case and without underscores.
    List<String> spellings =
        List.of(code, Codes.kebab(code), Codes.key(code).toLowerCase(Locale.ROOT));
    int before = found.size();
    for (int i = 0; i < spellings.size() && found.size() == before; i++) {
      String name = PropertyNames.PREFIX + "." + spellings.get(i) + "." + keyPath;
      if (!addIfPresent(source, name, code, keyPath, found)) {
        String index = "[0]";
        while (addIfPresent(source, name + index, code, keyPath + index, found)) {
          index = "[" + (found.size() - before) + "]";
        }
      }
    }
  }

  private static boolean addIfPresent(
      PropertySource<?> source,
      String name,
      String code,
      String keyPath,
      List<ConfiguredProperty> found) {
    Object value = source.getProperty(name);
    List<String> path =
        value != null
            ? PropertyNames.splitProperty(PropertyNames.PREFIX + "[" + code + "]." + keyPath)
            : null;
    return path != null && found.add(new ConfiguredProperty(name, path, value, source));
  }
}
