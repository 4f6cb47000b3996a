package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.Internals;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Template;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Adds definitions from beans and properties to a registry, or reports all their faults at once.
 *
 * <p>{@link PropertyScanner} sorts the properties by code, and each {@link DefinitionDraft} has
 * Boot's binder bind its own.
 */
public final class DefinitionLoader {

  /** The drafts by {@link Codes#key}. */
  private final Map<String, DefinitionDraft> drafts = new LinkedHashMap<>();

  private final StartupReport report = new StartupReport();
  private final ConfigurableEnvironment environment;
  private final ClassLoader classLoader;
  private final MisreadCheck values;
  private volatile Map<String, DefinitionDraft> appliedDrafts = Map.of();
  private volatile Runnable reload = () -> {};
  private volatile @Nullable ErrorRegistry loaded;

  public DefinitionLoader(ConfigurableEnvironment environment, ClassLoader classLoader) {
    this.environment = environment;
    this.classLoader = classLoader;
    this.values = new MisreadCheck(environment, report);
  }

  /** Throws an {@link InvalidDefinitionsException} that lists every fault. Call it once. */
  public void load(
      ErrorRegistry registry, Map<String, ErrorDefinition> beans, Set<Class<?>> interfaces) {
    reload =
        () -> {
          DefinitionLoader attempt = new DefinitionLoader(environment, classLoader);
          Internals.get().configure(registry, draft -> attempt.addTo(draft, beans, interfaces));
          appliedDrafts = attempt.drafts;
        };
    reload();
    loaded = registry;
  }

  public boolean hasLoaded(ErrorRegistry registry) {
    return registry.equals(loaded);
  }

  /** Loads again, from the properties as they are now. If that throws, nothing has changed. */
  synchronized void reload() {
    reload.run();
  }

  /** Returns the beans, files and other sources that define this code, lowest precedence first. */
  public List<String> originsOf(ErrorDefinition definition) {
    DefinitionDraft draft = appliedDrafts.get(Codes.key(definition.getName()));
    List<String> origins = new ArrayList<>();
    if (Codes.isBuiltIn(definition.getName())) {
      origins.add("built-in");
    }
    if (draft != null) {
      origins.addAll(draft.origins());
    }
    return origins.isEmpty() ? List.of("code") : origins;
  }

  /**
   * Tells whether the app has replaced the text that a library translates under a key such as
   * {@code errors.X.title}.
   */
  public boolean hasReplaced(String messageKey) {
    int end = messageKey.lastIndexOf('.');
    DefinitionDraft draft =
        appliedDrafts.get(Codes.key(messageKey.substring(messageKey.indexOf('.'), end)));
    DefinitionKey key = DefinitionKey.find(messageKey.substring(end + 1));
    return draft != null && key != null && draft.overridesLibrary(key);
  }

  /**
   * Returns the classes that the properties name, for runtime hints. It reports no faults, since
   * those can be judged only at start, when the beans are known too.
   */
  public Set<Class<?>> namedClasses(List<ErrorDefinition> beans) {
    Set<Class<?>> named = new LinkedHashSet<>();
    List<ErrorDefinition> all = new ArrayList<>(beans);
    all.addAll(readProperties(ErrorRegistry.standard()).values());
    for (ErrorDefinition definition : all) {
      named.addAll(definition.getExceptions());
      named.addAll(definition.getRequiredInfo().values());
    }
    return named;
  }

  private void addTo(
      ErrorRegistry registry, Map<String, ErrorDefinition> beans, Set<Class<?>> interfaces) {
    beans.forEach((name, bean) -> draftFor(bean.getName(), registry).addBean(name, bean));
    Map<DefinitionDraft, ErrorDefinition> definitions = readProperties(registry);
    DefinitionSetValidator validator = new DefinitionSetValidator(definitions, registry, report);
    validator.reportDuplicates();
    List<DefinitionDraft> parentsFirst = validator.sortParentsFirst();
    boolean hadFaults = report.hasFaults();
    for (DefinitionDraft draft : parentsFirst) {
      try {
        registry.override(requireNonNull(definitions.get(draft)));
        convertDefaultInfo(registry.find(draft.name()).orElseThrow(), registry);
      } catch (IllegalArgumentException rejected) {
        // After an earlier fault, the registry most likely rejects the same thing again.
        if (!hadFaults) {
          report.addFault(
              draft.describeOriginOf(DefinitionKey.PARENT) + ": " + rejected.getMessage());
        }
      }
    }
    // A rejected definition may be the one whose exceptions fill its parent's placeholders.
    if (drafts.values().stream().allMatch(draft -> registry.find(draft.name()).isPresent())) {
      new TemplateCheck(registry, drafts, report).checkAll();
    }
    // A stand-in for each rejected definition keeps the interface methods that name it from being
    // reported as well.
    for (ErrorDefinition definition : definitions.values()) {
      if (registry.find(definition.getName()).isEmpty()) {
        registry.register(ErrorDefinition.builder(definition.getName()).build());
      }
    }
    interfaces.forEach(
        type -> Internals.get().check(type, registry).faults().forEach(report::addFault));
    report.logWarningsAndThrowFaults();
  }

  private Map<DefinitionDraft, ErrorDefinition> readProperties(ErrorRegistry registry) {
    List<String> codesOfBeans = drafts.values().stream().map(DefinitionDraft::name).toList();
    CodeLibraries libraries = new CodeLibraries(classLoader);
    List<ConfiguredProperty> properties =
        new PropertyScanner(codesOfBeans, registry, values, report)
            .scan(libraries.beneath(environment));
    libraries.check(properties, report);
    for (ConfiguredProperty property : properties) {
      draftFor(property.code(), registry).addProperty(property);
    }
    Map<DefinitionDraft, ErrorDefinition> definitions = new LinkedHashMap<>();
    drafts.values().forEach(draft -> definitions.put(draft, draft.build(classLoader)));
    return definitions;
  }

  /**
   * Gives each default from properties the type that {@code required-info} asks for. This needs the
   * registered definition, because the default and the type may both be inherited. A default with a
   * placeholder has no value yet.
   */
  private void convertDefaultInfo(ErrorDefinition definition, ErrorRegistry registry) {
    for (Map.Entry<String, Class<?>> required : definition.getRequiredInfo().entrySet()) {
      String key = required.getKey();
      Class<?> type = required.getValue();
      Object value = definition.getInfo().get(key);
      ConfiguredProperty property =
          value == null
                  || type.isInstance(value)
                  || (value instanceof String text && !Template.names(text).isEmpty())
              ? null
              : findInfoProperty(definition, key, registry);
      if (property == null) {
        continue;
      }
      try {
        // Going by way of text refuses 1.5 for a Long, where a number would be cut to 1.
        Object converted =
            ApplicationConversionService.getSharedInstance()
                .convert(value instanceof Number ? value.toString() : value, type);
        if (converted != null) {
          registry.override(
              ErrorDefinition.builder(definition.getName()).info(key, converted).build());
        }
      } catch (ConversionException unconvertible) {
        report.addFault(
            "%s: '%s' is not a %s, which the required-info of %s asks for. Write a value of that type, or change the type."
                .formatted(property, value, type.getName(), definition.getName()));
      }
    }
  }

  private @Nullable ConfiguredProperty findInfoProperty(
      ErrorDefinition definition, String key, ErrorRegistry registry) {
    DefinitionDraft draft = drafts.get(Codes.key(definition.getName()));
    ConfiguredProperty own = draft != null ? draft.findInfo(key) : null;
    String parent = definition.getParent();
    return own != null || parent == null
        ? own
        : registry
            .find(parent)
            .filter(found -> !found.isA(definition.getName()))
            .map(found -> findInfoProperty(found, key, registry))
            .orElse(null);
  }

  private DefinitionDraft draftFor(String code, ErrorRegistry registry) {
    return drafts.computeIfAbsent(
        Codes.key(code),
        key -> {
          Optional<String> registered = registry.find(code).map(ErrorDefinition::getName);
          return new DefinitionDraft(
              registered.orElse(code), registered.isPresent(), values, report);
        });
  }
}
