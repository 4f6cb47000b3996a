package dev.errorstarter.internal.chain;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.text.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The links of a failure, outermost first. Each operation is one pass over them. */
public final class Chain {

  private final List<Link> links;
  private final boolean cut;
  private final boolean cyclic;

  public Chain(@Nullable Throwable error) {
    this(error, Integer.MAX_VALUE);
  }

  @SuppressWarnings("ReferenceEquality") // links are told apart by identity
  public Chain(@Nullable Throwable error, int limit) {
    // Nearly every chain ends by itself, and Brent's method shows that without a set of all links.
    List<Link> links = new ArrayList<>(4);
    Throwable mark = null;
    Throwable link = error;
    while (link != null && link != mark && links.size() < limit) {
      links.add(new Link(link));
      mark = Integer.bitCount(links.size()) == 1 ? link : mark;
      link = Throwables.cause(link);
    }
    Causes causes = new Causes(link != null ? error : null);
    if (link != null) {
      links.clear();
      while (links.size() < limit && causes.hasNext()) {
        links.add(new Link(causes.next()));
      }
    }
    this.links = List.copyOf(links);
    cut = causes.hasNext();
    cyclic = causes.isCyclic();
  }

  private Chain(Chain original, List<Link> links) {
    this(original, links, original.cut);
  }

  private Chain(Chain original, List<Link> links, boolean cut) {
    this.links = List.copyOf(links);
    this.cut = cut;
    this.cyclic = original.cyclic;
  }

  public List<Link> links() {
    return links;
  }

  /** Returns this chain with each link changed. */
  public Chain map(UnaryOperator<Link> change) {
    Link[] changed = new Link[links.size()];
    Arrays.setAll(changed, index -> change.apply(links.get(index)));
    return new Chain(this, List.of(changed));
  }

  /** Returns this chain with some links in the place of one. */
  public Chain replace(int index, Link... replacement) {
    List<Link> changed = new ArrayList<>(links);
    changed.remove(index);
    changed.addAll(index, Arrays.asList(replacement));
    return new Chain(this, changed);
  }

  /** Returns this chain with one link given this definition. */
  public Chain define(int index, ErrorDefinition definition) {
    Link[] changed = links.toArray(new Link[0]);
    changed[index] = changed[index].as(definition);
    return new Chain(this, List.of(changed));
  }

  /** Returns this chain, with a note that a limit has left out some of what lies beneath it. */
  public Chain markedAsCut() {
    return new Chain(this, links, true);
  }

  /** Tells whether the chain goes on past the limit. */
  public boolean isCut() {
    return cut;
  }

  public boolean isCyclic() {
    return cyclic;
  }

  /** Notes on each link that a problem was made from it. */
  public void markSent() {
    for (int i = 0; i < links.size(); i++) {
      links.get(i).facts().markSent();
    }
  }

  /** Returns this chain with each definition's default info in its link. */
  public Chain withDefaultInfo(ValueText text) {
    for (Link link : links) {
      if (link.definition() != null && !link.definition().getInfo().isEmpty()) {
        return new Chain(this, fromRoot(text, (filled, values) -> filled));
      }
    }
    return this;
  }

  /** Returns each link's message without its cause's; an empty string where it has none. */
  public List<String> ownMessages(ValueText text) {
    return fromRoot(
        text,
        (Link link, Map<String, @Nullable Object> values) ->
            requireNonNullElse(link.ownMessage(values, text), ""));
  }

  private <T> List<T> fromRoot(
      ValueText text, BiFunction<Link, Map<String, @Nullable Object>, T> reading) {
    List<T> results = new ArrayList<>(links.size());
    Map<String, @Nullable Object> values = new HashMap<>();
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i);
      if (link.hidesCauses()) {
        values = new HashMap<>();
      }
      results.add(reading.apply(link.addDefaultsAndMergeInto(values, text), values));
      if (link.isRemote()) {
        values = new HashMap<>();
      }
    }
    Collections.reverse(results);
    return results;
  }

  /** Merges the info that a client may see, from this link down. The outer link wins. */
  public Map<String, @Nullable Object> sendableInfo(int from) {
    if (from == links.size() - 1 && !links.get(from).isRemote()) {
      return links.get(from).info();
    }
    Map<String, @Nullable Object> info = new LinkedHashMap<>();
    Set<String> privateKeys = new HashSet<>();
    for (int i = from; i < links.size(); i++) {
      Link link = links.get(i);
      if (!link.isRemote()) {
        addAbsent(link.info(), info, privateKeys);
        privateKeys.addAll(link.facts().privateInfo().keySet());
      }
      if (link.hidesCauses()) {
        break;
      }
    }
    return info;
  }

  /** Returns the violations that a client may see, outermost first and each once. */
  public List<AttachedViolation> sendableViolations() {
    Set<AttachedViolation> violations = Set.of();
    for (Link link : links) {
      if (!link.isRemote() && !link.facts().violations().isEmpty()) {
        violations = violations.isEmpty() ? new LinkedHashSet<>() : violations;
        violations.addAll(link.facts().violations());
      }
      if (link.hidesCauses()) {
        break;
      }
    }
    return List.copyOf(violations);
  }

  /** Merges all info, private and hidden too. The outer link wins. */
  public Map<String, @Nullable Object> fullInfo() {
    int keys = 0;
    for (Link link : links) {
      keys += link.info().size() + link.facts().privateInfo().size();
    }
    Map<String, @Nullable Object> info = new LinkedHashMap<>(keys / 3 * 4 + 4);
    for (Link link : links) {
      addAbsent(link.info(), info, Set.of());
      addAbsent(link.facts().privateInfo(), info, Set.of());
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
