package dev.errorstarter.internal.definitions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;

/**
 * What one property source says about one code, for Boot's binder. The names begin at the key, as
 * in {@code info.limits.max}. Each value is the {@link ConfiguredProperty} itself, so that {@link
 * MisreadCheck} knows where it was written when the binder has it resolved.
 */
final class DefinitionSource implements IterableConfigurationPropertySource {
  /** The binder drops the other characters of a key, unless it is in brackets. */
  private static final Pattern PLAIN_KEY = Pattern.compile("[A-Za-z][\\w-]*");

  private final List<ConfigurationPropertyName> names = new ArrayList<>();

  /** Keys such as {@code id} and {@code ID} are one name to the binder, so each has a list. */
  private final Map<ConfigurationPropertyName, List<ConfiguredProperty>> values = new HashMap<>();

  private final Map<ConfigurationPropertyName, Map<String, ConfiguredProperty>> children =
      new HashMap<>();

  /** The first property that this source has for the code. */
  final ConfiguredProperty first;

  DefinitionSource(ConfiguredProperty first) {
    this.first = first;
  }

  static ConfigurationPropertyName append(ConfigurationPropertyName name, String key) {
    return name.append(
        ConfigurationPropertyName.adapt(
            PLAIN_KEY.matcher(key).matches() ? key : "[" + key + "]", '.'));
  }

  /** Adds a property, or throws an {@link IllegalArgumentException} if it clashes with another. */
  void add(DefinitionKey key, ConfiguredProperty property) {
    ConfigurationPropertyName name = key.propertyName();
    for (String part : property.path().subList(2, property.path().size())) {
      refuseClash(values.containsKey(name) ? find(name) : null);
      children.computeIfAbsent(name, absent -> new LinkedHashMap<>()).putIfAbsent(part, property);
      name = append(name, part);
    }
    refuseClash(children.containsKey(name) || key != DefinitionKey.INFO ? find(name) : null);
    values.computeIfAbsent(name, absent -> new ArrayList<>(1)).add(property);
    names.add(name);
  }

  /** Returns the property with this name or else the first beneath it, or null. */
  @Nullable ConfiguredProperty find(ConfigurationPropertyName name) {
    return values.containsKey(name)
        ? values.get(name).get(0)
        : children.getOrDefault(name, Map.of()).values().stream().findFirst().orElse(null);
  }

  /**
   * Returns the keys or indexes directly beneath a name, in the order in which they are written.
   */
  Set<String> keysUnder(ConfigurationPropertyName name) {
    return children.getOrDefault(name, Map.of()).keySet();
  }

  @Override
  public @Nullable ConfigurationProperty getConfigurationProperty(ConfigurationPropertyName name) {
    List<ConfiguredProperty> spellings = values.get(name);
    if (spellings == null) {
      return null;
    }
    ConfiguredProperty found = spellings.get(0);
    for (ConfiguredProperty other : spellings) {
      found =
          other.path().get(other.path().size() - 1).equals(name.getLastElement(Form.ORIGINAL))
              ? other
              : found;
    }
    return new ConfigurationProperty(name, found, null);
  }

  @Override
  public ConfigurationPropertyState containsDescendantOf(ConfigurationPropertyName name) {
    return children.containsKey(name)
        ? ConfigurationPropertyState.PRESENT
        : ConfigurationPropertyState.ABSENT;
  }

  @Override
  public Stream<ConfigurationPropertyName> stream() {
    return names.stream();
  }

  private static void refuseClash(@Nullable ConfiguredProperty other) {
    if (other != null) {
      throw new IllegalArgumentException("it clashes with " + other + ". Keep one of the two.");
    }
  }
}
