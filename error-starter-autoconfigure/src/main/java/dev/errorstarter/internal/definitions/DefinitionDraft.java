package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.StringUtils;

/** The bean and the properties that define one code. A later property overrides an earlier. */
@SuppressWarnings("ReferenceEquality") // property sources are told apart by identity
final class DefinitionDraft {

  private static final String QUOTE_IT =
      "YAML reads an unquoted {name} as a map. Put the whole text in quotes.";

  private final Map<DefinitionKey, List<Setting>> settings = new EnumMap<>(DefinitionKey.class);
  private final Map<List<String>, Setting> info = new LinkedHashMap<>();

  /** The first setting from each source. */
  private final List<Setting> sources = new ArrayList<>(1);

  private final List<String> faults;
  private String name;
  private @Nullable ErrorDefinition bean;
  private @Nullable String beanName;
  private boolean spelledTwice;

  DefinitionDraft(String name, List<String> faults) {
    this.name = Codes.upperSnake(name);
    this.faults = faults;
  }

  String name() {
    return name;
  }

  void add(String beanName, ErrorDefinition definition) {
    if (bean != null && bean != definition) {
      faults.add(
          "The beans '%s' and '%s' both define %s. Remove one, or override keys in properties."
              .formatted(this.beanName, beanName, name));
    }
    this.bean = definition;
    this.beanName = beanName;
  }

  void add(Setting setting) {
    noteSpelling(setting);
    List<String> path = setting.path();
    DefinitionKey key = path.size() > 1 ? DefinitionKey.find(path.get(1)) : null;
    if (path.size() == 1 || (key == DefinitionKey.INFO && path.size() == 2)) {
      if (!setting.isBlank()) {
        faults.add(
            setting
                + " has a value but no key. Write "
                + setting.name()
                + (key == null ? ".status" : ".<name>")
                + "=…");
      }
    } else if (key == null) {
      String all = " The keys are " + String.join(", ", DefinitionKey.names()) + ".";
      faults.add(
          setting
              + " is not a known key."
              + Spelling.suggest(path.get(1), DefinitionKey.names(), all));
    } else if (key == DefinitionKey.INFO) {
      addInfo(setting);
    } else if (path.size() > (key.isList() ? 3 : 2)) {
      faults.add(
          setting
              + ": "
              + (setting.isFromYaml()
                  ? QUOTE_IT
                  : "'" + path.get(1) + "' takes one value, and has no keys of its own."));
    } else {
      List<Setting> earlier = settings.get(key);
      if (earlier == null || earlier.get(0).source() != setting.source()) {
        settings.put(key, new ArrayList<>(List.of(setting)));
      } else if (key.isList()) {
        earlier.add(setting);
      } else {
        faults.add(setting + " repeats " + earlier.get(0) + ". Keep one.");
      }
    }
  }

  /** Names the place that set a key, for a fault. */
  String placeOf(DefinitionKey key) {
    List<Setting> found = settings.get(key);
    return found != null
        ? found.get(0).toString()
        : beanName != null ? name + " (bean '" + beanName + "')" : sources.get(0).toString();
  }

  boolean sets(DefinitionKey key) {
    return settings.containsKey(key);
  }

  List<String> origins() {
    List<String> origins = new ArrayList<>();
    if (beanName != null) {
      origins.add("bean '" + beanName + "'");
    }
    sources.forEach(setting -> origins.add(setting.where()));
    return origins;
  }

  /** Builds the definition from the keys that are sound, and adds a fault for each other one. */
  ErrorDefinition build(Environment environment, ClassLoader classes) {
    ErrorDefinition.Builder builder =
        bean != null ? bean.toBuilder() : ErrorDefinition.builder(name);
    Map<String, Object> values = new LinkedHashMap<>();
    info.forEach(
        (path, setting) ->
            check(
                setting,
                () ->
                    NestedValues.put(
                        values,
                        path,
                        setting.value() instanceof String
                            ? text(setting, environment)
                            : requireNonNullElse(setting.value(), ""))));
    values.forEach(
        (key, value) ->
            check(infoSetting(key), () -> builder.info(key, NestedValues.finish(value))));
    settings.forEach(
        (key, list) -> {
          List<Class<? extends Throwable>> exceptions = new ArrayList<>();
          for (Setting setting : list) {
            String text = text(setting, environment);
            if (key.isList()) {
              for (String item : StringUtils.tokenizeToStringArray(text, ",")) {
                check(
                    setting,
                    key == DefinitionKey.EXCEPTIONS
                        ? () -> exceptions.add(ClassNames.exception(item, classes))
                        : () -> ClassNames.require(item, builder, classes));
              }
            } else if (key.isText() && setting.value() instanceof Boolean) {
              faults.add(setting + ": YAML reads this word as true or false. Put it in quotes.");
            } else if (!text.isEmpty()) {
              check(setting, () -> key.read(builder, text));
            }
          }
          if (key == DefinitionKey.EXCEPTIONS) {
            builder.exceptions(ClassNames.toArray(exceptions));
          }
        });
    return builder.build();
  }

  private void noteSpelling(Setting setting) {
    String spelling = setting.path().get(0);
    Setting first = sources.isEmpty() ? null : sources.get(sources.size() - 1);
    if (first == null || first.source() != setting.source()) {
      sources.add(setting);
      // ORDERNOTFOUND, as an environment variable has it, does not show where the words end.
      String words = Codes.upperSnake(spelling);
      name = words.length() > name.length() ? words : name;
    } else if (!spelledTwice
        && !first.path().get(0).equals(spelling)
        && !(setting.source() instanceof SystemEnvironmentPropertySource)) {
      spelledTwice = true;
      faults.add(
          "%s and %s spell one code in two ways, '%s' and '%s'. Use one."
              .formatted(first, setting, first.path().get(0), spelling));
    }
  }

  private void addInfo(Setting setting) {
    List<String> path = setting.path().subList(2, setting.path().size());
    if (path.size() > 1 && setting.isBlank() && setting.isFromYaml()) {
      faults.add(setting + ": " + QUOTE_IT);
      return;
    }
    if (setting.source() instanceof SystemEnvironmentPropertySource) {
      // A variable cannot spell orderId, so it takes the spelling of the key that it overrides.
      String wanted = Codes.key(String.join("", path));
      Stream<List<String>> ofBean =
          bean != null ? bean.getInfo().keySet().stream().map(List::of) : Stream.empty();
      path =
          Stream.concat(info.keySet().stream(), ofBean)
              .filter(known -> Codes.key(String.join("", known)).equals(wanted))
              .findFirst()
              .orElse(path);
    }
    info.put(path, setting);
  }

  private Setting infoSetting(String key) {
    Setting plain = info.get(List.of(key));
    return plain != null
        ? plain
        : info.entrySet().stream()
            .filter(entry -> entry.getKey().get(0).equals(key))
            .findFirst()
            .orElseThrow()
            .getValue();
  }

  private void check(Setting setting, Runnable reading) {
    try {
      reading.run();
    } catch (IllegalArgumentException fault) {
      faults.add(setting + ": " + fault.getMessage());
    }
  }

  private String text(Setting setting, Environment environment) {
    String text = setting.value() != null ? setting.value().toString() : "";
    try {
      text = text.contains("${") ? environment.resolvePlaceholders(text) : text;
    } catch (IllegalArgumentException circular) {
      faults.add(setting + ": " + circular.getMessage());
    }
    // Text pasted from a page or a spreadsheet may end in a no-break space.
    return StringUtils.trimTrailingCharacter(
            StringUtils.trimLeadingCharacter(text.strip(), '\u00A0'), '\u00A0')
        .strip();
  }
}
