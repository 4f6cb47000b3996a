package dev.errorstarter.internal.definitions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.core.convert.ConversionFailedException;

/**
 * Has Boot's binder go on after a bad value, and tells it which entries of {@code info} are lists.
 * Alone, it would bind a list inside a map as {@code {0=a, 1=b}}.
 */
final class DefinitionBindHandler implements BindHandler {
  private static final Bindable<?> LIST = Bindable.listOf(Object.class);
  private static final Bindable<?> MAP = Bindable.mapOf(String.class, Object.class);
  private static final Bindable<?> VALUE = Bindable.of(Object.class);

  private final StartupReport report;

  DefinitionBindHandler(StartupReport report) {
    this.report = report;
  }

  @Override
  @SuppressWarnings("unchecked") // entries and items are bound as Object, so any shape fits
  public <T> Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    return name.getNumberOfElements() > 1
        ? (Bindable<T>) shapeOf(name, sourcesWith(name, context))
        : target;
  }

  /** The binder begins with the highest source, but an override should not reorder the info. */
  @Override
  public Object onSuccess(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
    if (MAP.getType().isAssignableFrom(target.getType()) && result instanceof Map<?, ?> entries) {
      Map<String, @Nullable Object> ordered = new LinkedHashMap<>();
      List<DefinitionSource> sources = sourcesWith(name, context);
      Collections.reverse(sources);
      sources.forEach(
          source -> source.keysUnder(name).forEach(key -> ordered.put(key, entries.get(key))));
      return Collections.unmodifiableMap(ordered);
    }
    return result instanceof List<?> items ? Collections.unmodifiableList(items) : result;
  }

  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error) {
    ConfiguredProperty property = requireNonNull(sourcesWith(name, context).get(0).find(name));
    Class<?> type = target.getType().toClass();
    String text =
        error instanceof ConversionFailedException failed
            ? String.valueOf(failed.getValue())
            : property.text();
    String advice;
    if (type == List.class) {
      advice =
          "a list cannot lack an item, and no source can change only a part of it. Write the whole list, from index 0.";
    } else if (type == Boolean.class) {
      advice = "'" + text + "' is neither true nor false.";
    } else if (text.matches("[+-]?\\d+")) {
      advice =
          "%s is out of range. Use a number from %s to %s."
              .formatted(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else {
      advice =
          "'"
              + text
              + "' is not a whole number. Write digits only; a comment needs a line of its own.";
    }
    report.addFault(property + ": " + advice);
    // The binder tries an entry that came out as null again, once for each of its items.
    return type == List.class ? List.of() : null;
  }

  /** The highest source decides, but a text or a single item over a list is a list too. */
  private static Bindable<?> shapeOf(
      ConfigurationPropertyName name, List<DefinitionSource> sources) {
    List<Set<String>> keys =
        sources.stream()
            .map(source -> source.keysUnder(name))
            .filter(found -> !found.isEmpty())
            .toList();
    if (keys.isEmpty()) {
      return VALUE;
    }
    Set<String> lowest = keys.get(keys.size() - 1);
    boolean isList =
        IntStream.range(0, lowest.size()).mapToObj(Integer::toString).allMatch(lowest::contains)
            && keys.stream().flatMap(Set::stream).allMatch(ConfiguredProperty::isIndex);
    if (sources.get(0).keysUnder(name).isEmpty()) {
      return isList && requireNonNull(sources.get(0).find(name)).value() instanceof CharSequence
          ? LIST
          : VALUE;
    }
    return isList ? LIST : MAP;
  }

  /** Returns the sources that have a value at or beneath the name, highest precedence first. */
  private static List<DefinitionSource> sourcesWith(
      ConfigurationPropertyName name, BindContext context) {
    List<DefinitionSource> found = new ArrayList<>();
    for (ConfigurationPropertySource source : context.getSources()) {
      if (source instanceof DefinitionSource ours && ours.find(name) != null) {
        found.add(ours);
      }
    }
    return found;
  }
}
