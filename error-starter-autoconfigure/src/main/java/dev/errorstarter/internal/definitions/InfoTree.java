package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.Codes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Puts {@code info.limits.max} and {@code info.tags[0]} back together as maps and lists. Property
 * sources merge by Boot's rules: a map key by key, while a list or a single value is replaced
 * whole.
 */
final class InfoTree {

  private final Map<String, InfoTree> children = new LinkedHashMap<>();

  /** The property that gives this node its value or, if it has children, the first of theirs. */
  private final ConfiguredProperty property;

  /** Whether the value replaces a list, and so is that list's items with commas between them. */
  private boolean commaSeparated;

  private InfoTree(ConfiguredProperty property) {
    this.property = property;
  }

  /**
   * Returns the tree under each info key.
   *
   * @param properties the info of one definition, lowest precedence first
   * @param beanKeys the info keys of the bean that these properties override
   */
  static Map<String, InfoTree> of(
      List<ConfiguredProperty> properties, Collection<String> beanKeys, StartupReport report) {
    if (properties.isEmpty()) {
      return Map.of();
    }
    InfoTree merged = new InfoTree(properties.get(0));
    for (int next = 0; next < properties.size(); ) {
      ConfiguredProperty first = properties.get(next);
      InfoTree ofSource = new InfoTree(first);
      while (next < properties.size() && properties.get(next).hasSameSourceAs(first)) {
        ConfiguredProperty property = properties.get(next++);
        List<String> path = property.path().subList(2, property.path().size());
        report.catchFault(
            property,
            () ->
                ofSource.add(
                    property.isEnvironmentVariable()
                        ? merged.pathOfVariable(path, beanKeys, properties)
                        : path,
                    property));
      }
      merged.mergeChildren(ofSource, report);
    }
    return merged.children;
  }

  ConfiguredProperty property() {
    return property;
  }

  /** Returns a single value, an unmodifiable list or an unmodifiable map. */
  Object toValue(PropertyValueResolver values) {
    if (children.isEmpty()) {
      Object value = values.resolve(property);
      return commaSeparated && value instanceof String items
          ? List.of(StringUtils.tokenizeToStringArray(items, ","))
          : value;
    }
    Map<String, Object> map = new LinkedHashMap<>();
    children.forEach((key, child) -> map.put(key, child.toValue(values)));
    return isList() ? indexes().map(map::get).toList() : Collections.unmodifiableMap(map);
  }

  private boolean isList() {
    return commaSeparated || (!children.isEmpty() && indexes().allMatch(children::containsKey));
  }

  private Stream<String> indexes() {
    return IntStream.range(0, children.size()).mapToObj(Integer::toString);
  }

  private void add(List<String> path, ConfiguredProperty added) {
    InfoTree node = this;
    for (String key : path.subList(0, path.size() - 1)) {
      InfoTree child = node.children.get(key);
      if (child != null && child.children.isEmpty()) {
        throw new IllegalArgumentException(
            "'" + key + "' has a value already, so it cannot have keys too. Keep one of the two.");
      }
      node = node.children.computeIfAbsent(key, absent -> new InfoTree(added));
    }
    InfoTree replaced = node.children.put(path.get(path.size() - 1), new InfoTree(added));
    if (replaced != null && !replaced.children.isEmpty()) {
      throw new IllegalArgumentException(
          "it has keys already, so it cannot have a value too. Keep one of the two.");
    }
  }

  private void mergeChildren(InfoTree higher, StartupReport report) {
    // By relaxed binding, order-id also overrides orderId.
    Map<String, InfoTree> byRelaxedName = new LinkedHashMap<>();
    higher.children.forEach((key, child) -> byRelaxedName.putIfAbsent(relaxed(key), child));
    children.replaceAll(
        (key, child) -> {
          InfoTree override = higher.children.getOrDefault(key, byRelaxedName.get(relaxed(key)));
          return override != null ? child.overriddenBy(override, report) : child;
        });
    higher.children.forEach(children::putIfAbsent);
  }

  private InfoTree overriddenBy(InfoTree higher, StartupReport report) {
    if (children.isEmpty() || higher.children.isEmpty() || (isList() && higher.isList())) {
      higher.commaSeparated = isList() && higher.children.isEmpty();
      return higher;
    }
    if (isList()) {
      report.addWarning(
          "%s changes only a part of the list that begins at %s, which Spring Boot does not allow for a list. Repeat the whole list, from index 0."
              .formatted(higher.property, property));
    }
    mergeChildren(higher, report);
    return this;
  }

  private static String relaxed(String key) {
    return key.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
  }

  /**
   * The name of an environment variable shows neither letter case nor nesting, so it takes both
   * from the key that it overrides. A number at its end is an index if there is an item 0.
   */
  private List<String> pathOfVariable(
      List<String> path, Collection<String> beanKeys, List<ConfiguredProperty> all) {
    String name = String.join("_", path);
    List<String> resolved = findPath(name);
    if (resolved != null) {
      return resolved;
    }
    String stem = name.replaceFirst("_\\d+$", "");
    boolean isItem =
        !stem.equals(name)
            && all.stream()
                .map(other -> String.join("_", other.path().subList(2, other.path().size())))
                .anyMatch((stem + "_0")::equals);
    String beanKey = findKey(beanKeys, name);
    if (beanKey != null || !isItem) {
      return beanKey != null ? List.of(beanKey) : path;
    }
    String listKey = findKey(beanKeys, stem);
    return List.of(listKey != null ? listKey : stem, name.substring(stem.length() + 1));
  }

  /** Returns the path to the node with this name, or to a new key of a map or list that exists. */
  private @Nullable List<String> findPath(String name) {
    String key = findKey(children.keySet(), name);
    if (key != null) {
      return List.of(key);
    }
    for (int end = name.length() - 1; end > 0; end--) {
      key = findKey(children.keySet(), name.substring(0, end));
      InfoTree child = key != null ? children.get(key) : null;
      if (key != null && child != null && !child.children.isEmpty()) {
        String rest = name.substring(name.charAt(end) == '_' ? end + 1 : end);
        List<String> below = child.findPath(rest);
        boolean isNewKey =
            name.charAt(end) == '_' && (!child.isList() || rest.matches("\\d+(_.+)?"));
        if (below != null || isNewKey) {
          List<String> path = new ArrayList<>(List.of(key));
          path.addAll(below != null ? below : List.of(rest.split("_", child.isList() ? 2 : 1)));
          return path;
        }
      }
    }
    return null;
  }

  private static @Nullable String findKey(Collection<String> keys, String name) {
    String wanted = Codes.key(name);
    return keys.stream().filter(key -> Codes.key(key).equals(wanted)).findFirst().orElse(null);
  }
}
