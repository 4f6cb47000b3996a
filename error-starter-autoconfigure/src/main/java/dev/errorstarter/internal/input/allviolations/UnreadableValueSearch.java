package dev.errorstarter.internal.input.allviolations;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.input.JsonPointers;
import dev.errorstarter.internal.input.Places;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.ReadFailure.BadValue;
import dev.errorstarter.internal.json.ReadFailure.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.InvalidDefinitionException;

/**
 * Finds all values of one body that cannot be bound. Jackson stops at the first, so that value is
 * replaced by a placeholder and the body is read again, until a read succeeds. Unlike Jackson's
 * problem handlers, this also gets past a deserializer or a constructor of the app's that throws.
 */
final class UnreadableValueSearch {
  /** Each is tried if the one before it is refused, as null is for a primitive. */
  private static final List<String> PLACEHOLDERS = List.of("null", "0", "false", "[]", "{}");

  // A client must not be able to multiply the work by sending many bad values.
  private static final int MOST_VALIDATIONS = 3;
  private static final int MOST_BYTES_READ = 128 * RecordedBody.MAX_BYTES;

  private final RecordedBody body;
  private final JsonLibrary json;
  private final JsonDocument document;
  private final int maxErrors;

  private final Map<List<String>, BadValue> found = new LinkedHashMap<>();

  /** For each path in the document that has a placeholder, the index of that placeholder. */
  private final Map<List<String>, Integer> placeholders = new LinkedHashMap<>();

  /** The places whose content is unknown. An alias makes them differ from the document's paths. */
  private final Set<String> unknownPointers = new HashSet<>();

  /** What reading the later ones of those values threw. */
  private final List<Throwable> causes = new ArrayList<>();

  private boolean truncated;

  UnreadableValueSearch(RecordedBody body, JsonLibrary json, int maxErrors) {
    this.body = body;
    this.json = json;
    this.document = new JsonDocument(body.bytes().toArray(), body.mapper()::createParser);
    this.maxErrors = maxErrors;
  }

  /**
   * Searches on from the failure of the real read.
   *
   * @param validation gets the object if one can be made. It may throw because of a placeholder,
   *     and is then called again with others in place of all nulls.
   */
  void run(Throwable firstFailure, Consumer<Object> validation) {
    Throwable failure = firstFailure;
    int validations = 0;
    long bytesLeft = MOST_BYTES_READ;
    for (long readsLeft = (maxErrors + 1L) * (PLACEHOLDERS.size() + 1); ; readsLeft--) {
      boolean changed =
          failure != null ? getPast(failure) : validations < MOST_VALIDATIONS && replaceAllNulls();
      bytesLeft -= document.bytes().length;
      truncated =
          found.size() > maxErrors
              || readsLeft == 0
              || bytesLeft < 0
              || (!changed && failure == null);
      if (!changed || truncated) {
        return;
      }
      Object value;
      try {
        value = body.read(document.bytes());
      } catch (RuntimeException next) {
        failure = next;
        continue;
      }
      try {
        if (value != null) {
          validation.accept(value);
        }
        return;
      } catch (RuntimeException placeholderRefused) {
        validations++;
        failure = null;
      }
    }
  }

  List<BadValue> found() {
    return List.copyOf(found.values());
  }

  List<Throwable> causes() {
    return causes;
  }

  /** Tells whether the search ended at its limit. */
  boolean isTruncated() {
    return truncated;
  }

  /** Tells whether the value at a pointer is a placeholder, or a part of one. */
  boolean isUnknown(String pointer) {
    return unknownPointers.stream()
        .anyMatch(unknown -> pointer.equals(unknown) || pointer.startsWith(unknown + "/"));
  }

  /** Tells whether there is a placeholder somewhere inside the value at a pointer. */
  boolean hasUnknownPart(String pointer) {
    String prefix = pointer + "/";
    return unknownPointers.stream().anyMatch(unknown -> unknown.startsWith(prefix));
  }

  /**
   * Notes a failure, and changes the document to avoid it. Returns false if that cannot be done.
   */
  private boolean getPast(Throwable failure) {
    JacksonException cause = Errors.find(failure, JacksonException.class).orElse(null);
    if (cause == null
        || cause instanceof InvalidDefinitionException
        || !(json.explain(failure, Places.valueType(body.parameter())) instanceof BadValue bad)) {
      return false;
    }
    if (found.isEmpty()) {
      found.put(bad.path(), bad);
    }
    try {
      List<String> path = locate(bad, cause);
      return path != null && getPast(bad, path, cause);
    } catch (JacksonException | IllegalArgumentException malformedOrCutOff) {
      return false;
    }
  }

  private boolean getPast(BadValue bad, List<String> path, JacksonException cause) {
    List<String> replaced =
        placeholders.keySet().stream()
            .filter(one -> startsWith(path, one))
            .findFirst()
            .orElse(null);
    if (replaced != null) {
      return putNextPlaceholder(replaced);
    }
    // A constructor that refuses its arguments may have refused a placeholder.
    boolean holdsPlaceholder = hasPlaceholderBeneath(path);
    if (holdsPlaceholder && replaceNullBeneath(path)) {
      return true;
    }
    if (!holdsPlaceholder && !(mayBeFromSetter(cause) && hasPlaceholderBeneath(parentOf(path)))) {
      if (found.putIfAbsent(bad.path(), bad) == null) {
        causes.add(cause);
      }
    }
    if (bad.reason() != Reason.UNKNOWN_PROPERTY) {
      unknownPointers.add(JsonPointers.of(bad.path()));
    }
    if (!path.isEmpty()
        && (bad.reason() == Reason.UNKNOWN_PROPERTY || bad.reason() == Reason.WRONG_KEY)) {
      document.remove(path);
      return true;
    }
    return putNextPlaceholder(path);
  }

  /** Jackson's path has the main name of a property, so an alias is found by its offset. */
  private @Nullable List<String> locate(BadValue bad, JacksonException cause) {
    List<String> path = bad.path();
    if (path.isEmpty() || document.tokenAt(path) != null) {
      return path;
    }
    long offset = cause.getLocation() != null ? cause.getLocation().getByteOffset() : -1;
    List<String> atOffset = offset >= 0 ? document.pathAt(offset) : null;
    if (bad.reason() != Reason.MISSING
        || (atOffset != null && document.tokenAt(atOffset) == JsonToken.VALUE_NULL)) {
      return atOffset;
    }
    List<String> object = document.tokenAt(parentOf(path)) != null ? parentOf(path) : atOffset;
    if (object == null) {
      return null;
    }
    List<String> member = new ArrayList<>(object);
    member.add(path.get(path.size() - 1));
    return member;
  }

  /** If every placeholder is refused, the member is removed, and at last its parent replaced. */
  private boolean putNextPlaceholder(List<String> path) {
    if (path.isEmpty()) {
      return false;
    }
    int next = placeholders.getOrDefault(path, -1) + 1;
    if (next < PLACEHOLDERS.size()) {
      document.put(path, PLACEHOLDERS.get(next));
    } else if (next == PLACEHOLDERS.size()
        && document.tokenAt(parentOf(path)) == JsonToken.START_OBJECT) {
      document.remove(path);
    } else {
      return putNextPlaceholder(parentOf(path));
    }
    placeholders.keySet().removeIf(inner -> startsWith(inner, path));
    placeholders.put(path, next);
    unknownPointers.add(JsonPointers.of(path));
    return true;
  }

  private boolean replaceAllNulls() {
    List<List<String>> nulls =
        placeholders.keySet().stream()
            .filter(path -> requireNonNull(placeholders.get(path)) == 0)
            .toList();
    nulls.forEach(this::putNextPlaceholder);
    return !nulls.isEmpty();
  }

  private boolean replaceNullBeneath(List<String> path) {
    List<String> latest = null;
    for (Map.Entry<List<String>, Integer> placeholder : placeholders.entrySet()) {
      if (placeholder.getValue() == 0 && startsWith(placeholder.getKey(), path)) {
        latest = placeholder.getKey();
      }
    }
    return latest != null && putNextPlaceholder(latest);
  }

  private boolean hasPlaceholderBeneath(List<String> path) {
    return placeholders.keySet().stream().anyMatch(inner -> startsWith(inner, path));
  }

  /** A setter may compare its value with that of another property, which may be a placeholder. */
  private static boolean mayBeFromSetter(JacksonException failure) {
    List<JacksonException.Reference> path = failure.getPath();
    Object owner = path.isEmpty() ? null : path.get(path.size() - 1).from();
    return failure.getClass() == DatabindException.class
        && owner != null
        && Arrays.stream(owner.getClass().getMethods())
            .anyMatch(method -> method.getName().matches("set[A-Z].*"));
  }

  private static List<String> parentOf(List<String> path) {
    return path.subList(0, Math.max(0, path.size() - 1));
  }

  private static boolean startsWith(List<String> path, List<String> prefix) {
    return path.size() >= prefix.size() && path.subList(0, prefix.size()).equals(prefix);
  }
}
