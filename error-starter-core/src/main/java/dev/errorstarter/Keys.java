package dev.errorstarter;

import dev.errorstarter.internal.chain.SerializableValues;
import java.io.Serializable;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of a definition. Null means "not set", so that one set can be laid over another. */
@SuppressWarnings("serial") // writeReplace() makes the info serializable
final class Keys implements Serializable {

  private static final long serialVersionUID = 1L;

  final String name;
  @Nullable String code;
  @Nullable Integer errno;
  @Nullable URI type;
  @Nullable List<Class<? extends Throwable>> exceptions;
  @Nullable List<String> constraints;
  @Nullable String parentCode;
  @Nullable ErrorDefinition parent;
  @Nullable Integer status;
  @Nullable String title;
  @Nullable String detail;
  transient @Nullable Function<Map<String, @Nullable Object>, String> detailFunction;
  @Nullable String description;
  @Nullable Boolean expected;
  @Nullable Boolean transientError;
  @Nullable Duration retryAfter;
  System.Logger.@Nullable Level logLevel;
  Map<String, @Nullable Object> info = Collections.emptyMap();
  Map<String, Class<?>> requiredInfo = Collections.emptyMap();

  Keys(String name) {
    this.name = name;
  }

  /** Returns a copy with unmodifiable maps. */
  Keys copy() {
    return over(new Keys(name));
  }

  /** Returns a copy under another name. */
  Keys named(String other) {
    return new Keys(other).over(this);
  }

  /** Returns these keys without the identity, which a child does not inherit. */
  Keys inheritable() {
    Keys keys = copy();
    keys.code = null;
    keys.errno = null;
    keys.type = null;
    keys.exceptions = null;
    keys.constraints = null;
    return keys;
  }

  /** Returns new keys: these where they are set, else the base's. */
  Keys over(Keys base) {
    Keys keys = new Keys(name);
    keys.code = first(code, base.code);
    keys.errno = first(errno, base.errno);
    keys.type = first(type, base.type);
    keys.exceptions = first(exceptions, base.exceptions);
    keys.constraints = first(constraints, base.constraints);
    keys.status = first(status, base.status);
    keys.title = first(title, base.title);
    keys.description = first(description, base.description);
    keys.expected = first(expected, base.expected);
    keys.transientError = first(transientError, base.transientError);
    keys.retryAfter = first(retryAfter, base.retryAfter);
    keys.logLevel = first(logLevel, base.logLevel);
    Keys withParent = parentCode != null ? this : base;
    keys.parentCode = withParent.parentCode;
    keys.parent = withParent.parent;
    Keys withDetail = detail != null || detailFunction != null ? this : base;
    keys.detail = withDetail.detail;
    keys.detailFunction = withDetail.detailFunction;
    keys.info = Keys.<@Nullable Object>merged(base.info, info);
    keys.requiredInfo = merged(base.requiredInfo, requiredInfo);
    return keys;
  }

  private static <T> @Nullable T first(@Nullable T value, @Nullable T fallback) {
    return value != null ? value : fallback;
  }

  private static <V extends @Nullable Object> Map<String, V> merged(
      Map<String, V> base, Map<String, V> top) {
    if (base.isEmpty() && top.isEmpty()) {
      return Collections.emptyMap();
    }
    Map<String, V> merged = new LinkedHashMap<>(base);
    merged.putAll(top);
    return Collections.unmodifiableMap(merged);
  }

  private Object writeReplace() {
    Keys keys = copy();
    keys.info = Collections.unmodifiableMap(SerializableValues.copy(info));
    return keys;
  }
}
