package dev.errorstarter;

import dev.errorstarter.internal.chain.Attachment;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns an error into maps and lists that any JSON library can write. */
final class ErrorMaps {

  private static final int DEEPEST_NESTING = 16;

  private final Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Returns a link's public and private info in plain form. */
  static Map<String, @Nullable Object> ownInfo(Link link) {
    Map<String, @Nullable Object> info = new LinkedHashMap<>(link.info());
    info.putAll(link.facts().privateInfo());
    info.replaceAll(
        (key, value) ->
            Secrets.DEFAULT.hides(key) ? Secrets.MASK : MaskedValues.of(value, Secrets.DEFAULT));
    return info;
  }

  Map<String, Object> of(Throwable error, int nesting) {
    if (nesting > DEEPEST_NESTING || !seen.add(error)) {
      return Map.of("name", new Link(error).name());
    }
    Chain chain = new Chain(error);
    List<String> messages = chain.ownMessages(ValueText.DEFAULT);
    List<Map<String, Object>> maps = new ArrayList<>();
    for (Link link : chain.links()) {
      int depth = maps.size();
      seen.add(link.error());
      maps.add(
          of(link, messages.get(depth), StackPrinter.showsFrames(depth, messages.size()), nesting));
    }
    Map<String, Object> outermost = maps.remove(0);
    outermost.put("causes", maps);
    return outermost;
  }

  private Map<String, Object> of(Link link, String message, boolean withStack, int nesting) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("name", link.name());
    String code = link.facts().effectiveCode();
    if (code != null) {
      map.put("code", code);
    }
    map.put("message", message);
    map.put("info", ownInfo(link));
    map.put(
        "stack",
        withStack
            ? Arrays.stream(Throwables.stack(link.error())).map(String::valueOf).toList()
            : List.of());
    List<Map<String, Object>> others = new ArrayList<>();
    for (Throwable suppressed : link.error().getSuppressed()) {
      if (!(suppressed instanceof Attachment)) {
        others.add(of(suppressed, nesting + 1));
      }
    }
    if (!others.isEmpty()) {
      map.put(link.error() instanceof MultiError ? "errors" : "suppressed", others);
    }
    return map;
  }
}
