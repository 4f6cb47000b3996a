package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** Lets the app's customizers change one problem, and masks what they have added. */
@SuppressWarnings("NullAway") // on JDK 17 it cannot read that a ProblemDetail takes null values
final class Customization {

  private final ProblemDetail problem;

  /** The members before the first customizer. They are masked already, or meant not to be. */
  private final Map<String, @Nullable Object> original;

  Customization(ProblemDetail problem) {
    this.problem = problem;
    this.original = Members.of(Members.copyOf(problem));
  }

  /** If the customizer throws, nothing has changed. */
  void apply(ProblemCustomizer customizer, FailedRequest request) {
    ProblemDetail before = ProblemDetail.forStatus(problem.getStatus());
    assign(before, problem, rebuild(properties(), original, added -> added));
    try {
      customizer.customize(problem, request);
    } catch (Throwable failure) {
      assign(problem, before, requireNonNull(before.getProperties()));
      throw failure;
    }
    problem.setStatus(
        Statuses.isError(problem.getStatus()) ? problem.getStatus() : before.getStatus());
    problem.setType(problem.getType() != null ? problem.getType() : before.getType());
    problem.setTitle(problem.getTitle() != null ? problem.getTitle() : before.getTitle());
    // The customizer may have set a map that the next one cannot change.
    problem.setProperties(new LinkedHashMap<>(properties()));
  }

  /** Call this after the last customizer. */
  void maskAdditions(BoundedValues values) {
    Map<String, @Nullable Object> members = rebuild(properties(), original, values::convert);
    members.keySet().removeAll(Members.STANDARD);
    members.entrySet().removeIf(member -> member.getValue() == null && !wasNull(member.getKey()));
    members.putIfAbsent(Members.CODE, original.get(Members.CODE));
    problem.setProperties(members);
    problem.setTitle(values.clip(requireNonNull(problem.getTitle())));
    problem.setDetail(problem.getDetail() != null ? values.clip(problem.getDetail()) : null);
  }

  private boolean wasNull(String name) {
    return original.containsKey(name) && original.get(name) == null;
  }

  private Map<String, ?> properties() {
    Map<String, ?> properties = problem.getProperties();
    return properties != null ? properties : Map.of();
  }

  /**
   * Copies the maps and lists that stand where the original has one. Each value that the original
   * does not have goes through the function, under its key, and is left out if that drops it.
   */
  private static Map<String, @Nullable Object> rebuild(
      Map<?, ?> map, Map<?, ?> original, UnaryOperator<Map<String, ?>> added) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    map.forEach(
        (key, value) -> copy.putAll(rebuild(SafeText.of(key), value, original.get(key), added)));
    return copy;
  }

  private static Map<String, ?> rebuild(
      String key,
      @Nullable Object value,
      @Nullable Object original,
      UnaryOperator<Map<String, ?>> added) {
    if (value instanceof Map<?, ?> map && original instanceof Map<?, ?> was) {
      return Map.of(key, rebuild(map, was, added));
    } else if (value instanceof List<?> list && original instanceof List<?> was) {
      List<@Nullable Object> copy = new ArrayList<>();
      Iterator<?> originals = was.iterator();
      for (Object item : list) {
        copy.addAll(
            rebuild(key, item, originals.hasNext() ? originals.next() : null, added).values());
      }
      return Map.of(key, copy);
    }
    Map<String, @Nullable Object> entry =
        Collections.<String, @Nullable Object>singletonMap(key, value);
    return Objects.equals(original, value) ? entry : added.apply(entry);
  }

  private static void assign(
      ProblemDetail to, ProblemDetail from, Map<String, @Nullable Object> properties) {
    to.setType(from.getType());
    to.setTitle(from.getTitle());
    to.setStatus(from.getStatus());
    to.setDetail(from.getDetail());
    to.setInstance(from.getInstance());
    to.setProperties(properties);
  }
}
