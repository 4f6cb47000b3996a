package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.PropertySourceInfo;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Lists the properties under {@code errors.definitions}, to be bound one code at a time. Given all
 * at once, Boot's binder would make two entries of two spellings of a code, drop each character of
 * a name that is not ASCII, and search all properties again for each definition's info.
 */
final class PropertyScanner {
  static final String PREFIX = "errors.definitions";

  /**
   * Has the environment prefix, and then what follows ours in a property's name or in a variable's.
   */
  private static final Pattern NAME =
      Pattern.compile(
          "(?is)(?:(.+?)[._])??(?:errors\\.definitions((?:[.\\[].*)?)|errors_definitions_(.*))");

  private static final Pattern PART = Pattern.compile("(?<=\\[)[^\\[\\]]+(?=])|[^.\\[\\]]+");

  /** The codes seen so far, by {@link Codes#key}. */
  private final Map<String, String> codes = new LinkedHashMap<>();

  private final ErrorRegistry registry;
  private final MisreadCheck misreads;
  private final StartupReport report;

  PropertyScanner(
      Collection<String> codesOfBeans,
      ErrorRegistry registry,
      MisreadCheck misreads,
      StartupReport report) {
    codesOfBeans.forEach(code -> codes.put(Codes.key(code), code));
    this.registry = registry;
    this.misreads = misreads;
    this.report = report;
  }

  /** Returns the properties of all sources, lowest precedence first. Each has a code. */
  List<ConfiguredProperty> scan(List<PropertySource<?>> sources) {
    IdentityHashMap<PropertySource<?>, List<ConfiguredProperty>> listed = new IdentityHashMap<>();
    List<ConfiguredProperty> allListed = new ArrayList<>();
    for (PropertySource<?> source : sources) {
      if (source instanceof EnumerablePropertySource<?> enumerable) {
        allListed.addAll(listed.computeIfAbsent(source, absent -> list(enumerable)));
      }
    }
    return sources.stream()
        .flatMap(
            source -> listed.computeIfAbsent(source, absent -> ask(source, allListed)).stream())
        .toList();
  }

  private List<ConfiguredProperty> list(EnumerablePropertySource<?> source) {
    List<ConfiguredProperty> found = new ArrayList<>();
    for (String name : source.getPropertyNames()) {
      List<String> path = pathOf(name, source);
      ConfiguredProperty property =
          path != null || name.regionMatches(true, 0, "error", 0, "error".length())
              ? ConfiguredProperty.find(name, requireNonNullElse(path, List.of()), source)
              : null;
      if (property == null) {
        continue;
      }
      if (path == null) {
        checkNeighbour(property);
      } else if (!path.isEmpty() && !Codes.key(property.code()).isEmpty()) {
        codes.putIfAbsent(Codes.key(property.code()), property.code());
        found.add(property);
      } else if (!property.text().isBlank()) {
        report.addFault(
            "%s names no code. Write %s.ORDER_NOT_FOUND.status=404.".formatted(property, PREFIX));
      }
    }
    return found;
  }

  /**
   * Returns the parts of a name after {@code errors.definitions}, or null for any other property.
   */
  private @Nullable List<String> pathOf(String name, PropertySource<?> source) {
    Matcher parts = NAME.matcher(name);
    String prefix = source instanceof PropertySourceInfo info ? info.getPrefix() : null;
    if (!parts.matches()
        || !Codes.key(requireNonNullElse(parts.group(1), ""))
            .equals(Codes.key(requireNonNullElse(prefix, "")))) {
      return null;
    } else if (parts.group(2) != null) {
      return PART.matcher(parts.group(2))
          .results()
          .map(part -> part.group().strip())
          .filter(part -> !part.isEmpty())
          .toList();
    }
    return source instanceof SystemEnvironmentPropertySource
        ? VariableNames.split(
            parts.group(3),
            code -> codes.containsKey(Codes.key(code)) || registry.find(code).isPresent())
        : null;
  }

  /**
   * Checks a near miss such as {@code errors.definition.X.status}, or one of the other settings.
   */
  private void checkNeighbour(ConfiguredProperty property) {
    String[] parts = property.name().toLowerCase(Locale.ROOT).split("\\.", -1);
    if (parts.length > 3
        && DefinitionKey.find(parts[3]) != null
        && Spelling.distance(parts[0] + "." + parts[1], PREFIX) <= 2) {
      report.addFault("%s is not a known key. Did you mean '%s'?".formatted(property, PREFIX));
    } else if (parts[0].equals("errors") && property.file() != null) {
      misreads.checkEncoding(property);
    }
  }

  /**
   * A source such as JNDI cannot list its names, so it is asked for the keys of each known code.
   */
  private List<ConfiguredProperty> ask(PropertySource<?> source, List<ConfiguredProperty> listed) {
    Set<List<String>> paths = new LinkedHashSet<>();
    codes
        .values()
        .forEach(code -> DefinitionKey.names().forEach(key -> paths.add(List.of(code, key))));
    listed.forEach(
        known ->
            paths.add(
                Stream.concat(
                        Stream.of(known.code()),
                        known.path().stream()
                            .skip(1)
                            .takeWhile(part -> !ConfiguredProperty.isIndex(part)))
                    .toList()));
    Map<String, ConfiguredProperty> found = new LinkedHashMap<>();
    for (List<String> path : paths) {
      String code = path.get(0);
      // Boot's binder would ask in lower case and without underscores.
      for (String spelling :
          List.of(code, Codes.kebab(code), Codes.key(code).toLowerCase(Locale.ROOT))) {
        String name =
            PREFIX + "." + spelling + "." + String.join(".", path.subList(1, path.size()));
        Stream.concat(
                Stream.ofNullable(ConfiguredProperty.find(name, path, source)),
                IntStream.iterate(0, i -> i + 1)
                    .mapToObj(
                        i ->
                            ConfiguredProperty.find(
                                name + "[" + i + "]",
                                Stream.concat(path.stream(), Stream.of("" + i)).toList(),
                                source))
                    .takeWhile(Objects::nonNull))
            .forEach(property -> found.putIfAbsent(Codes.key(property.name()), property));
      }
    }
    return List.copyOf(found.values());
  }
}
