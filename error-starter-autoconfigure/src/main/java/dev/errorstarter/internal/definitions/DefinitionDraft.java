package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Collects the bean and the properties that define one code, and builds the definition from them.
 * Properties are added lowest precedence first.
 */
final class DefinitionDraft {

  private final Map<DefinitionKey, List<ConfiguredProperty>> propertiesByKey =
      new EnumMap<>(DefinitionKey.class);
  private final List<ConfiguredProperty> infoProperties = new ArrayList<>();
  private final List<ConfiguredProperty> firstPropertyOfEachSource = new ArrayList<>(1);
  private final PropertyValueResolver values;
  private final StartupReport report;
  private Map<String, InfoTree> info = Map.of();
  private String name;
  private @Nullable ErrorDefinition bean;
  private @Nullable String beanName;
  private boolean reportedTwoSpellings;

  DefinitionDraft(String name, PropertyValueResolver values, StartupReport report) {
    this.name = Codes.upperSnake(name);
    this.values = values;
    this.report = report;
  }

  String name() {
    return name;
  }

  @SuppressWarnings("ReferenceEquality") // one instance may be a bean under two names
  void addBean(String beanName, ErrorDefinition definition) {
    if (bean != null && bean != definition) {
      report.addFault(
          "The beans '%s' and '%s' both define %s. Remove one, or override keys in properties."
              .formatted(this.beanName, beanName, name));
    }
    this.bean = definition;
    this.beanName = beanName;
  }

  void addProperty(ConfiguredProperty property) {
    checkSpellingOfCode(property);
    List<String> path = property.path();
    DefinitionKey key = path.size() > 1 ? DefinitionKey.find(path.get(1)) : null;
    if (path.size() == 1 || (key == DefinitionKey.INFO && path.size() == 2)) {
      if (!property.isBlank()) {
        report.addFault(
            "%s has a value but no key. Write %s.%s=…"
                .formatted(property, property.name(), key == null ? "status" : "<name>"));
      }
    } else if (key == null) {
      String allKeys = " The keys are " + String.join(", ", DefinitionKey.names()) + ".";
      report.addFault(
          property
              + " is not a known key."
              + Spelling.suggest(path.get(1), DefinitionKey.names(), allKeys));
    } else if (key == DefinitionKey.INFO) {
      if (path.size() > 3 && values.isYamlKeyWithoutValue(property)) {
        report.addFault(property + ": " + YamlFailureAnalyzer.QUOTE_THE_TEXT);
      } else {
        infoProperties.add(property);
      }
    } else if (path.size() > (key.isList() ? 3 : 2) && !isListOfKeysAndTypes(key, path)) {
      report.addFault(
          property
              + ": "
              + (property.isFromYaml()
                  ? YamlFailureAnalyzer.QUOTE_THE_TEXT
                  : "'" + path.get(1) + "' takes one value, and has no keys of its own."));
    } else {
      addValue(key, property);
    }
  }

  /** Names the property or bean that set a key, for a message. */
  String describeOriginOf(DefinitionKey key) {
    List<ConfiguredProperty> properties = propertiesByKey.get(key);
    if (properties != null) {
      return properties.get(0).toString();
    }
    return beanName != null
        ? name + " (bean '" + beanName + "')"
        : firstPropertyOfEachSource.get(0).toString();
  }

  boolean hasPropertyFor(DefinitionKey key) {
    return propertiesByKey.containsKey(key);
  }

  /** Returns the property that gave an info key its default. Call it after {@link #build}. */
  @Nullable ConfiguredProperty findInfoProperty(String infoKey) {
    InfoTree tree = info.get(infoKey);
    return tree != null ? tree.property() : null;
  }

  List<String> origins() {
    List<String> origins = new ArrayList<>();
    if (beanName != null) {
      origins.add("bean '" + beanName + "'");
    }
    firstPropertyOfEachSource.forEach(property -> origins.add(property.describeOrigin()));
    return origins;
  }

  /** Builds the definition from the valid properties, and reports a fault for each other one. */
  ErrorDefinition build(ClassLoader classLoader) {
    ErrorDefinition.Builder builder =
        bean != null ? bean.toBuilder() : ErrorDefinition.builder(name);
    info = InfoTree.of(infoProperties, bean != null ? bean.getInfo().keySet() : Set.of(), report);
    info.forEach(
        (key, tree) ->
            report.catchFault(tree.property(), () -> builder.info(key, tree.toValue(values))));
    propertiesByKey.forEach(
        (key, properties) -> {
          switch (key) {
            case EXCEPTIONS -> applyExceptions(properties, builder, classLoader);
            case REQUIRED_INFO ->
                properties.forEach(property -> applyRequiredInfo(property, builder, classLoader));
            default -> applySingleValue(key, properties.get(0), builder);
          }
        });
    return builder.build();
  }

  /** As in Boot, a higher source adds to a map, but replaces a list or a single value. */
  private void addValue(DefinitionKey key, ConfiguredProperty property) {
    List<ConfiguredProperty> earlier =
        propertiesByKey.computeIfAbsent(key, absent -> new ArrayList<>(1));
    if (key == DefinitionKey.REQUIRED_INFO && isMapEntry(property.path())) {
      earlier.removeIf(
          other -> other.path().size() == 3 && other.path().get(2).equals(property.path().get(2)));
    } else {
      earlier.removeIf(other -> !other.hasSameSourceAs(property));
    }
    if (key.isList() || earlier.isEmpty()) {
      earlier.add(property);
    } else {
      report.addFault(property + " repeats " + earlier.get(0) + ". Keep one.");
    }
  }

  private void applySingleValue(
      DefinitionKey key, ConfiguredProperty property, ErrorDefinition.Builder builder) {
    if (key.isText() && property.value() instanceof Boolean) {
      report.addFault(property + ": YAML reads this word as true or false. Put it in quotes.");
      return;
    }
    String text = values.resolveToText(property);
    if (!text.isEmpty()) {
      report.catchFault(property, () -> key.apply(builder, text));
    }
  }

  private void applyExceptions(
      List<ConfiguredProperty> properties,
      ErrorDefinition.Builder builder,
      ClassLoader classLoader) {
    List<Class<? extends Throwable>> exceptions = new ArrayList<>();
    for (ConfiguredProperty property : properties) {
      for (String className : itemsOf(property)) {
        report.catchFault(
            property, () -> exceptions.add(ClassNames.loadException(className, classLoader)));
      }
    }
    builder.exceptions(ClassNames.toArray(exceptions));
  }

  /** Reads {@code orderId}, {@code orderId:Long}, and {@code required-info.orderId=Long}. */
  private void applyRequiredInfo(
      ConfiguredProperty property, ErrorDefinition.Builder builder, ClassLoader classLoader) {
    List<String> path = property.path();
    List<String[]> keysAndTypes =
        isMapEntry(path) || isListOfKeysAndTypes(DefinitionKey.REQUIRED_INFO, path)
            ? List.<String[]>of(
                new String[] {path.get(path.size() - 1), values.resolveToText(property)})
            : itemsOf(property).stream().map(item -> item.split(":", 2)).toList();
    for (String[] keyAndType : keysAndTypes) {
      String type = keyAndType.length > 1 ? keyAndType[1].strip() : "";
      report.catchFault(
          property,
          () ->
              builder.requiredInfo(
                  keyAndType[0].strip(),
                  type.isEmpty() ? Object.class : ClassNames.load(type, classLoader)));
    }
  }

  private List<String> itemsOf(ConfiguredProperty property) {
    return List.of(StringUtils.tokenizeToStringArray(values.resolveToText(property), ","));
  }

  private static boolean isMapEntry(List<String> path) {
    return path.size() == 3 && !isIndex(path.get(2));
  }

  /** YAML reads the list item {@code - orderId: Long}, with its space, as a map of one entry. */
  private static boolean isListOfKeysAndTypes(DefinitionKey key, List<String> path) {
    return key == DefinitionKey.REQUIRED_INFO && path.size() == 4 && isIndex(path.get(2));
  }

  private static boolean isIndex(String part) {
    return part.chars().allMatch(Character::isDigit);
  }

  private void checkSpellingOfCode(ConfiguredProperty property) {
    String spelling = property.path().get(0);
    int sources = firstPropertyOfEachSource.size();
    ConfiguredProperty first = sources > 0 ? firstPropertyOfEachSource.get(sources - 1) : null;
    if (first == null || !first.hasSameSourceAs(property)) {
      firstPropertyOfEachSource.add(property);
      // An environment variable may say ORDERNOTFOUND, so the spelling with most words is kept.
      String words = Codes.upperSnake(spelling);
      name = words.length() > name.length() ? words : name;
    } else if (!reportedTwoSpellings
        && !first.path().get(0).equals(spelling)
        && !property.isEnvironmentVariable()) {
      reportedTwoSpellings = true;
      report.addFault(
          "%s and %s spell one code in two ways, '%s' and '%s'. Use one."
              .formatted(first, property, first.path().get(0), spelling));
    }
  }
}
