package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.ConfiguredDefinitions;
import dev.errorstarter.internal.chain.InterfaceReport;
import dev.errorstarter.internal.text.Codes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Adds definitions from beans and properties to a registry, or reports all their faults at once.
 *
 * <p>It reads the property sources itself: Boot's binder stops at the first fault, ignores unknown
 * keys, and takes ORDER_NOT_FOUND in an environment variable for three nested keys.
 */
public final class DefinitionLoader {

  private final Map<String, DefinitionDraft> drafts = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();
  private final ConfigurableEnvironment environment;
  private final ClassLoader classes;
  private volatile Map<String, DefinitionDraft> inForce = Map.of();
  private volatile Runnable reload = () -> {};

  public DefinitionLoader(ConfigurableEnvironment environment, ClassLoader classes) {
    this.environment = environment;
    this.classes = classes;
  }

  /** Throws an {@link InvalidDefinitionsException} that lists every fault. Call it once. */
  public void load(
      ErrorRegistry registry, Map<String, ErrorDefinition> beans, Set<Class<?>> interfaces) {
    reload =
        () -> {
          DefinitionLoader reading = new DefinitionLoader(environment, classes);
          ConfiguredDefinitions.replace(
              registry, draft -> reading.addTo((ErrorRegistry) draft, beans, interfaces));
          inForce = reading.drafts;
        };
    reload();
  }

  /** Loads again, from the properties as they are now. If that throws, nothing has changed. */
  synchronized void reload() {
    reload.run();
  }

  private void addTo(
      ErrorRegistry registry, Map<String, ErrorDefinition> beans, Set<Class<?>> interfaces) {

    beans.forEach(
        (name, definition) -> draft(definition.getName(), registry).add(name, definition));
    Map<DefinitionDraft, ErrorDefinition> definitions = readProperties(registry);
    CrossChecks checks = new CrossChecks(definitions, registry, faults);
    checks.findRepeats();
    List<DefinitionDraft> order = checks.parentsFirst();
    boolean sound = faults.isEmpty();
    for (DefinitionDraft draft : order) {
      try {
        registry.override(requireNonNull(definitions.get(draft)));
      } catch (IllegalArgumentException refused) {
        // After another fault, a refusal would only repeat it.
        if (sound) {
          faults.add(draft.placeOf(DefinitionKey.PARENT) + ": " + refused.getMessage());
        }
      }
    }
    // A refused definition has its fault already; a method that names it is not a second one.
    for (ErrorDefinition definition : definitions.values()) {
      if (registry.find(definition.getName()).isEmpty()) {
        registry.register(ErrorDefinition.builder(definition.getName()).build());
      }
    }
    interfaces.forEach(type -> faults.addAll(InterfaceReport.of(type, registry).faults()));
    if (!faults.isEmpty()) {
      throw new InvalidDefinitionsException(faults);
    }
  }

  /** Returns the places that define this code, lowest precedence first. */
  public List<String> originsOf(ErrorDefinition definition) {
    DefinitionDraft draft = inForce.get(Codes.key(definition.getName()));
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
   * Returns the classes that the properties name. Faults wait for the start, where the beans are
   * known too.
   */
  public Set<Class<?>> namedClasses() {
    Set<Class<?>> named = new LinkedHashSet<>();
    for (ErrorDefinition definition : readProperties(ErrorRegistry.standard()).values()) {
      named.addAll(definition.getExceptions());
      named.addAll(definition.getRequiredInfo().values());
    }
    return named;
  }

  private Map<DefinitionDraft, ErrorDefinition> readProperties(ErrorRegistry registry) {
    List<PropertySource<?>> sources =
        new ArrayList<>(environment.getPropertySources().stream().toList());
    Collections.reverse(sources);
    sources.forEach(source -> read(source, registry));
    Map<DefinitionDraft, ErrorDefinition> definitions = new LinkedHashMap<>();
    drafts.values().forEach(draft -> definitions.put(draft, draft.build(environment, classes)));
    return definitions;
  }

  private void read(PropertySource<?> source, ErrorRegistry registry) {
    if (source instanceof CompositePropertySource composite) {
      List<PropertySource<?>> parts = new ArrayList<>(composite.getPropertySources());
      Collections.reverse(parts);
      parts.forEach(part -> read(part, registry));
      return;
    }
    for (String name :
        source instanceof EnumerablePropertySource<?> listed
            ? listed.getPropertyNames()
            : new String[0]) {
      List<String> path =
          source instanceof SystemEnvironmentPropertySource
              ? SettingNames.ofVariable(
                  name,
                  code -> drafts.containsKey(Codes.key(code)) || registry.find(code).isPresent())
              : SettingNames.ofProperty(name);
      if (path != null) {
        add(new Setting(name, path, source.getProperty(name), source), registry);
      } else if (SettingNames.isMistyped(name)) {
        faults.add(
            new Setting(name, List.of(), null, source)
                + " is not a known key. Did you mean '"
                + SettingNames.PREFIX
                + "'?");
      }
    }
  }

  private void add(Setting setting, ErrorRegistry registry) {
    if (!setting.path().isEmpty() && !Codes.key(setting.path().get(0)).isEmpty()) {
      draft(setting.path().get(0), registry).add(setting);
    } else if (!setting.isBlank()) {
      faults.add(
          setting
              + " names no code. Write "
              + SettingNames.PREFIX
              + ".ORDER_NOT_FOUND.status=404.");
    }
  }

  private DefinitionDraft draft(String code, ErrorRegistry registry) {
    return drafts.computeIfAbsent(
        Codes.key(code),
        key ->
            new DefinitionDraft(
                registry.find(code).map(ErrorDefinition::getName).orElse(code), faults));
  }
}
