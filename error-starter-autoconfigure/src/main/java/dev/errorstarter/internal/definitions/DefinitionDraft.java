package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.text.Codes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * Collects the bean and the properties that define one code, and has Boot's binder build the
 * definition from them. Properties are added lowest precedence first.
 */
final class DefinitionDraft {
  /** Highest precedence first, as the binder takes them. */
  private final Deque<DefinitionSource> sources = new ArrayDeque<>(2);

  private final List<ConfiguredProperty> infoProperties = new ArrayList<>();

  /** The entries of {@code required-info} as a map, which add to its list. */
  private final Map<String, ConfiguredProperty> requiredTypes = new LinkedHashMap<>();

  private final MisreadCheck values;
  private final StartupReport report;
  private String name;
  private boolean hasOnlyInfo;
  private boolean hasTwoSpellings;
  private @Nullable ErrorDefinition bean;
  private @Nullable String beanName;

  DefinitionDraft(String name, boolean isRegistered, MisreadCheck values, StartupReport report) {
    this.name = Codes.upperSnake(name);
    this.hasOnlyInfo = !isRegistered;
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
    hasOnlyInfo = false;
  }

  void addProperty(ConfiguredProperty property) {
    DefinitionSource source = sourceFor(property);
    List<String> path = property.path();
    DefinitionKey key = property.key();
    if (!values.checkName(property)
        || (path.size() == (key == DefinitionKey.INFO ? 2 : 1) && property.text().isBlank())) {
      return;
    }
    String fault = KeyCheck.faultOf(property);
    if (fault != null || key == null) {
      report.addFault(requireNonNull(fault));
    } else if (key == DefinitionKey.INFO) {
      ConfiguredProperty placed =
          property.isEnvironmentVariable() && path.size() == 3
              ? VariableNames.placeInInfo(property, lowerInfoPaths())
              : property;
      infoProperties.add(placed);
      report.catchFault(property, () -> source.add(key, placed));
    } else if (key == DefinitionKey.REQUIRED_INFO
        && path.size() == 3
        && !ConfiguredProperty.isIndex(path.get(2))) {
      requiredTypes.put(path.get(2), property);
    } else {
      if (key == DefinitionKey.REQUIRED_INFO) {
        requiredTypes.values().removeIf(entry -> !isFromLatestSource(entry));
      }
      report.catchFault(property, () -> source.add(key, property));
    }
    hasOnlyInfo &= key == DefinitionKey.INFO || fault != null;
  }

  /** Builds the definition from the valid properties, and reports a fault for each other one. */
  ErrorDefinition build(ClassLoader classLoader) {
    if (hasOnlyInfo) {
      infoProperties.stream()
          .map(KeyCheck::faultOfLoneInfo)
          .filter(Objects::nonNull)
          .forEach(report::addFault);
    }
    ErrorDefinition.Builder builder =
        bean != null ? bean.toBuilder() : ErrorDefinition.builder(name);
    Binder binder =
        new Binder(List.copyOf(sources), values, null, null, new DefinitionBindHandler(report));
    for (DefinitionKey key : DefinitionKey.values()) {
      ConfiguredProperty property = find(key);
      Object value =
          property != null ? binder.bind(key.propertyName(), key.type()).orElse(null) : null;
      if (property == null || value == null || value.equals("")) {
        continue;
      }
      switch (key) {
        case INFO ->
            ((Map<?, ?>) value)
                .forEach(
                    (entry, item) ->
                        report.catchFault(
                            requireNonNull(findInfo(entry.toString())),
                            () -> builder.info(entry.toString(), item)));
        case EXCEPTIONS -> {
          List<Class<? extends Throwable>> types = new ArrayList<>();
          forEachItem(
              key,
              (List<?>) value,
              item -> {
                // A company's library may map an exception of a module that this service does not
                // have.
                if (!CodeLibraries.hasSet(property)
                    || !item.contains(".")
                    || ClassUtils.isPresent(item, classLoader)) {
                  types.add(ClassNames.loadException(item, classLoader));
                }
              });
          builder.exceptions(ClassNames.toArray(types));
        }
        case CONSTRAINTS -> {
          List<String> names = new ArrayList<>();
          forEachItem(key, (List<?>) value, names::add);
          builder.constraints(names.toArray(String[]::new));
        }
        case REQUIRED_INFO ->
            forEachItem(
                key,
                (List<?>) value,
                item -> {
                  String[] keyAndType = item.split(":", 2);
                  builder.requiredInfo(
                      keyAndType[0].strip(),
                      ClassNames.load(
                          keyAndType.length > 1 ? keyAndType[1].strip() : "", classLoader));
                });
        default -> report.catchFault(property, () -> key.set(builder, value));
      }
    }
    requiredTypes.forEach(
        (key, type) ->
            report.catchFault(
                type,
                () ->
                    builder.requiredInfo(
                        key, ClassNames.load(values.resolve(type).toString(), classLoader))));
    return builder.build();
  }

  /** Returns the property that sets a key, or null. */
  @Nullable ConfiguredProperty find(DefinitionKey key) {
    return find(key.propertyName());
  }

  /** Tells whether the app has set this key of a definition that a library brings. */
  boolean overridesLibrary(DefinitionKey key) {
    ConfiguredProperty property = find(key);
    return property != null
        && !CodeLibraries.hasSet(property)
        && CodeLibraries.hasSet(sources.getLast().first);
  }

  /** Returns the property that gives an info key its default, or null. */
  @Nullable ConfiguredProperty findInfo(String key) {
    return find(DefinitionSource.append(DefinitionKey.INFO.propertyName(), key));
  }

  /** Names the property that set a key, or else the bean or the first property, for a message. */
  String describeOriginOf(DefinitionKey key) {
    ConfiguredProperty property = find(key);
    if (property != null) {
      return property.toString();
    }
    return beanName != null
        ? name + " (bean '" + beanName + "')"
        : sources.getLast().first.toString();
  }

  /** Returns the bean and the places that define this code, lowest precedence first. */
  List<String> origins() {
    List<String> origins = new ArrayList<>();
    if (beanName != null) {
      origins.add("bean '" + beanName + "'");
    }
    sources
        .descendingIterator()
        .forEachRemaining(source -> origins.add(source.first.describeOrigin()));
    return origins;
  }

  private @Nullable ConfiguredProperty find(ConfigurationPropertyName propertyName) {
    for (DefinitionSource source : sources) {
      ConfiguredProperty found = source.find(propertyName);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** An item may itself have commas, and YAML reads the item {@code orderId: Long} as a map. */
  private void forEachItem(DefinitionKey key, List<?> items, Consumer<String> action) {
    for (int i = 0; i < items.size(); i++) {
      ConfiguredProperty whole = requireNonNull(find(key));
      ConfiguredProperty property =
          whole.path().size() > 2
              ? requireNonNullElse(find(key.propertyName().append("[" + i + "]")), whole)
              : whole;
      Stream<String> texts =
          items.get(i) instanceof Map<?, ?> entries
              ? entries.entrySet().stream().map(entry -> entry.getKey() + ":" + entry.getValue())
              : Stream.of(StringUtils.tokenizeToStringArray(items.get(i).toString(), ","));
      texts.forEach(text -> report.catchFault(property, () -> action.accept(text)));
    }
  }

  private List<List<String>> lowerInfoPaths() {
    return Stream.concat(
            infoProperties.stream()
                .filter(property -> !isFromLatestSource(property))
                .map(property -> property.path().subList(2, property.path().size())),
            Stream.ofNullable(bean)
                .flatMap(definition -> definition.getInfo().keySet().stream())
                .map(List::of))
        .toList();
  }

  private DefinitionSource sourceFor(ConfiguredProperty property) {
    if (sources.isEmpty() || !isFromLatestSource(property)) {
      sources.addFirst(new DefinitionSource(property));
      // An environment variable may say ORDERNOTFOUND, so the spelling with most words is kept.
      String words = Codes.upperSnake(property.code());
      name = words.length() > name.length() ? words : name;
    }
    ConfiguredProperty first = sources.getFirst().first;
    if (!hasTwoSpellings
        && !first.code().equals(property.code())
        && !property.isEnvironmentVariable()) {
      hasTwoSpellings = true;
      report.addFault(
          "%s and %s spell one code in two ways, '%s' and '%s'. Use one."
              .formatted(first, property, first.code(), property.code()));
    }
    return sources.getFirst();
  }

  @SuppressWarnings("ReferenceEquality") // PropertySource.equals compares only the names
  private boolean isFromLatestSource(ConfiguredProperty property) {
    return sources.getFirst().first.source() == property.source();
  }
}
