package dev.errorstarter;

import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.PrintedLink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns an error into maps and lists that any JSON library can write. */
final class ErrorMaps {
  private static final int DEEPEST_NESTING = 16;

  private final Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  Map<String, Object> of(Throwable error, int nesting) {
    if (nesting > DEEPEST_NESTING || !seen.add(error)) {
      return Map.of("name", new Link(error).name());
    }
    List<Map<String, Object>> maps = new ArrayList<>();
    for (PrintedLink link : PrintedLink.withDefaultInfo(error)) {
      seen.add(link.error());
      maps.add(of(link, nesting));
    }
    Map<String, Object> outermost = maps.remove(0);
    outermost.put("causes", maps);
    return outermost;
  }

  private Map<String, Object> of(PrintedLink printed, int nesting) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("name", printed.link().name());
    map.compute("code", (key, absent) -> printed.link().facts().effectiveCode());
    map.put("message", printed.message());
    map.put("info", printed.info());
    map.put("stack", printed.showsFrames() ? printed.frames().toList() : List.of());
    if (!printed.suppressed().isEmpty()) {
      map.put(
          printed.error() instanceof MultiError ? "errors" : "suppressed",
          printed.suppressed().stream().map(other -> of(other, nesting + 1)).toList());
    }
    return map;
  }
}
