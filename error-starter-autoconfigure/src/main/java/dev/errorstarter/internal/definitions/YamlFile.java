package dev.errorstarter.internal.definitions;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.TextResourceOrigin.Location;
import org.springframework.core.io.Resource;
import org.springframework.util.FileCopyUtils;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * What is written in a YAML file, to compare with what Boot has loaded from it. YAML reads an
 * unquoted {@code 0101} as 65, and drops all from {@code #} on. The parser is Boot's own, so it is
 * present whenever such a file is.
 */
final class YamlFile {
  private static final Pattern COMMENT = Pattern.compile("\\h+(#.*)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{[\\w.-]+[},]");

  /** The values without quotes, by where they begin. */
  private final Map<Location, ScalarNode> plainValues = new HashMap<>();

  /** For each value, the keys above it that YAML has changed: what was written, by what it gave. */
  private final Map<Location, Map<String, String>> changedKeys = new HashMap<>();

  private final Yaml keyReader = new Yaml();
  private String[] lines = {};

  YamlFile(Resource file) {
    LoaderOptions asInBoot = new LoaderOptions();
    asInBoot.setCodePointLimit(Integer.MAX_VALUE);
    asInBoot.setMaxAliasesForCollections(Integer.MAX_VALUE);

    try (Reader reader = new UnicodeReader(file.getInputStream())) {
      String text = FileCopyUtils.copyToString(reader);
      lines = text.split("\\r\\n|[\\r\\n\\u0085\\u2028\\u2029]", -1);
      new Yaml(asInBoot)
          .composeAll(new StringReader(text))
          .forEach(document -> visit(document, Map.of()));
    } catch (IOException | YAMLException changedSinceBootReadIt) {
      plainValues.clear();
    }
  }

  /** Says how YAML changed a name and what to write instead, or returns null if it did not. */
  @Nullable String faultOfName(ConfiguredProperty property) {
    for (Map.Entry<String, String> key :
        changedKeys.getOrDefault(property.location(), Map.of()).entrySet()) {
      if (property.name().contains("[" + key.getKey() + "]")) {
        return "YAML reads the key %s as %s. Put it in quotes: \"%1$s\"."
            .formatted(key.getValue(), key.getKey());
      }
    }
    ScalarNode value = plainValues.get(property.location());
    // In an unquoted {name}, the name is a key with nothing after it, not even a colon.
    return value != null
            && value.getValue().isEmpty()
            && property.key() == DefinitionKey.INFO
            && property.path().size() > 3
            && restOfLine(value).matches("\\h*[},].*")
        ? YamlFailureAnalyzer.QUOTE_THE_TEXT
        : null;
  }

  /**
   * Passes on how YAML changed a value: as a fault, or as a doubt where a comment may be just that.
   *
   * @param key the key of the definition that gets the value
   */
  void checkValue(
      ConfiguredProperty property,
      @Nullable DefinitionKey key,
      Consumer<String> faults,
      Consumer<String> doubts) {
    ScalarNode node = plainValues.get(property.location());
    if (node == null) {
      return;
    }
    String written = node.getValue();
    String loaded = property.text();
    if (!node.getTag().equals(Tag.STR)
        && !written.equals(loaded)
        && !isAsMeant(node, loaded, key)) {
      faults.accept(
          "YAML reads %s as '%s'. Put it in quotes, \"%1$s\", or write the value that you mean."
              .formatted(written, loaded));
      return;
    }
    Matcher found = COMMENT.matcher(restOfLine(node));
    if (!takesText(key) || !(property.value() instanceof String) || !found.matches()) {
      return;
    }
    String comment = found.group(1);
    boolean isJoined = comment.matches("#[^\\s#].*");
    boolean hasPlaceholder =
        PLACEHOLDER.matcher(comment).results().anyMatch(name -> !loaded.contains(name.group()));
    String advice =
        "YAML takes '%s' for a comment, so the value is '%s'. Put the whole text in quotes, or the comment on a line of its own."
            .formatted(comment, loaded);
    if (isJoined
        ? hasPlaceholder || loaded.isEmpty() || comment.matches("#[\\d{].*")
        : hasPlaceholder && comment.matches("#\\h+\\{.*")) {
      faults.accept(advice);
    } else if (isJoined || hasPlaceholder) {
      doubts.accept(advice);
    }
  }

  /**
   * As an errno, {@code 007} and {@code 0x1F} mean what they say, and so does {@code off} as a
   * level.
   */
  private static boolean isAsMeant(ScalarNode node, String loaded, @Nullable DefinitionKey key) {
    String written = node.getValue();
    if (key == DefinitionKey.INFO) {
      return node.getTag().equals(Tag.BOOL)
          ? written.equalsIgnoreCase(loaded)
          : written.matches("-?[1-9]\\d{0,2}(_\\d{3})+");
    } else if (node.getTag().equals(Tag.NULL)) {
      return true;
    }
    return !takesText(key)
        && (node.getTag().equals(Tag.BOOL)
            || written.startsWith("0x")
            || written.replace("_", "").replaceFirst("^\\+?0*(?=\\d)", "").equals(loaded));
  }

  private static boolean takesText(@Nullable DefinitionKey key) {
    return key == null
        || switch (key) {
          case STATUS, ERRNO, EXPECTED, TRANSIENT, RETRY_AFTER, LOG_LEVEL, EXCEPTIONS -> false;
          default -> true;
        };
  }

  private String restOfLine(ScalarNode node) {
    String line = lines[node.getEndMark().getLine()];
    return line.substring(line.offsetByCodePoints(0, node.getEndMark().getColumn()));
  }

  private void visit(Node node, Map<String, String> changedAbove) {
    if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        Map<String, String> changed = changedAbove;
        if (entry.getKeyNode() instanceof ScalarNode key
            && List.of(Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL).contains(key.getTag())) {
          String loaded = String.valueOf(keyReader.<Object>load(key.getValue()));
          if (!loaded.equalsIgnoreCase(key.getValue())) {
            changed = new HashMap<>(changedAbove);
            changed.put(loaded, key.getValue());
          }
        }
        visit(entry.getValueNode(), changed);
      }
    } else if (node instanceof SequenceNode sequence) {
      sequence.getValue().forEach(item -> visit(item, changedAbove));
    } else if (node instanceof ScalarNode value) {
      Location start =
          new Location(value.getStartMark().getLine(), value.getStartMark().getColumn());
      if (value.isPlain()) {
        plainValues.put(start, value);
      }
      if (!changedAbove.isEmpty()) {
        changedKeys.computeIfAbsent(start, absent -> new HashMap<>()).putAll(changedAbove);
      }
    }
  }
}
