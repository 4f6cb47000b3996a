package dev.errorstarter.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The links of a failure, outermost first. Each operation is one pass over them. */
public final class Chain {

  private final List<Link> links = new ArrayList<>(4);
  private final boolean cut;
  private final boolean cyclic;

  public Chain(@Nullable Throwable error) {
    this(error, Integer.MAX_VALUE);
  }

  @SuppressWarnings("ReferenceEquality") // links are told apart by identity
  public Chain(@Nullable Throwable error, int limit) {
    // Nearly every chain ends by itself, and Brent's method shows that without a set of all links.
    Throwable mark = null;
    Throwable link = error;
    while (link != null && link != mark && links.size() < limit) {
      links.add(new Link(link));
      mark = Integer.bitCount(links.size()) == 1 ? link : mark;
      link = Safe.cause(link);
    }
    Causes causes = new Causes(link != null ? error : null);
    if (link != null) {
      links.clear();
      while (links.size() < limit && causes.hasNext()) {
        links.add(new Link(causes.next()));
      }
    }
    cut = causes.hasNext();
    cyclic = causes.isCyclic();
  }

  public List<Link> links() {
    return links;
  }

  /** Tells whether the chain goes on past the limit. */
  public boolean isCut() {
    return cut;
  }

  public boolean isCyclic() {
    return cyclic;
  }

  /** Returns the outermost status that is not beneath a hidden cause, or 0. */
  public int status() {
    for (Link link : links) {
      int status = Math.max(link.facts.effectiveStatus(), link.facts.membersStatus);
      if (status != 0 || link.seals()) {
        return status;
      }
    }
    return 0;
  }

  /** Fills each definition's default info into its link. */
  public Chain fill(ValueText text) {
    for (Link link : links) {
      if (link.definition != null && !link.definition.getInfo().isEmpty()) {
        fromRoot(text, (filled, values) -> {});
        break;
      }
    }
    return this;
  }

  /** Returns each link's message without its cause's; an empty string where it has none. */
  public List<String> ownMessages(ValueText text) {
    List<String> messages = new ArrayList<>(links.size());
    fromRoot(
        text,
        (Link link, Map<String, @Nullable Object> values) ->
            messages.add(requireNonNullElse(link.ownMessage(values, text), "")));
    Collections.reverse(messages);
    return messages;
  }

  private void fromRoot(ValueText text, BiConsumer<Link, Map<String, @Nullable Object>> action) {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i);
      if (link.seals()) {
        values = new HashMap<>();
      }
      link.fill(values, text);
      action.accept(link, values);
      if (link.facts.remote) {
        values = new HashMap<>();
      }
    }
  }

  /** Merges the info that a client may see, from this link down. The outer link wins. */
  public Map<String, @Nullable Object> sendableInfo(int from) {
    if (from == links.size() - 1 && !links.get(from).facts.remote) {
      return links.get(from).info();
    }
    Map<String, @Nullable Object> info = new LinkedHashMap<>();
    Set<String> privateKeys = new HashSet<>();
    for (Link link : links.subList(from, links.size())) {
      if (!link.facts.remote) {
        addAbsent(link.info(), info, privateKeys);
        privateKeys.addAll(link.facts.privateInfo().keySet());
      }
      if (link.seals()) {
        break;
      }
    }
    return info;
  }

  /** Merges all info, private and hidden too. The outer link wins. */
  public Map<String, @Nullable Object> fullInfo() {
    int keys = 0;
    for (Link link : links) {
      keys += link.info().size() + link.facts.privateInfo().size();
    }
    Map<String, @Nullable Object> info = new LinkedHashMap<>(keys / 3 * 4 + 4);
    for (Link link : links) {
      addAbsent(link.info(), info, Set.of());
      addAbsent(link.facts.privateInfo(), info, Set.of());
    }
    return info;
  }

  /** Unlike putIfAbsent, this lets an outer null win. */
  private static void addAbsent(
      Map<String, @Nullable Object> from, Map<String, @Nullable Object> to, Set<String> except) {
    for (Map.Entry<String, @Nullable Object> entry : from.entrySet()) {
      if (!to.containsKey(entry.getKey()) && !except.contains(entry.getKey())) {
        to.put(entry.getKey(), entry.getValue());
      }
    }
  }
}
