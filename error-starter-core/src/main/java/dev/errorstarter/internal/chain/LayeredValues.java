package dev.errorstarter.internal.chain;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Two maps as one, with the upper winning. It is a view, since the lower may read values on demand.
 */
public final class LayeredValues extends AbstractMap<String, @Nullable Object> {

  private final Map<String, ?> upper;
  private final Map<String, ?> lower;

  public LayeredValues(Map<String, ?> upper, Map<String, ?> lower) {
    this.upper = upper;
    this.lower = lower;
  }

  @Override
  public @Nullable Object get(Object key) {
    return upper.containsKey(key) ? upper.get(key) : lower.get(key);
  }

  @Override
  public boolean containsKey(Object key) {
    return upper.containsKey(key) || lower.containsKey(key);
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> all = new HashMap<>(lower);
    all.putAll(upper);
    return all.entrySet();
  }
}
