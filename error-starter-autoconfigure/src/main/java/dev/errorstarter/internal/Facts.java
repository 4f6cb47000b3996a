package dev.errorstarter.internal;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.time.Duration;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the library knows about one throwable. A coded error holds its facts in a field; any other
 * throwable holds them in a suppressed {@link Attachment}.
 */
@SuppressWarnings("serial") // writeReplace() makes the values serializable
public final class Facts implements Serializable, Cloneable {

  private static final long serialVersionUID = 1L;

  /** The facts of a throwable that has none. Never changed. */
  private static final Facts NONE = new Facts();

  /** The message as given to a constructor; null when it comes from the definition. */
  public @Nullable String message;

  public @Nullable List<@Nullable Object> arguments;
  public @Nullable String code;
  public @Nullable String name;
  public @Nullable ErrorDefinition definition;

  /** A status chosen without a definition, or 0. */
  public int status;

  public @Nullable Boolean expected;
  public @Nullable Boolean transientError;
  public @Nullable Duration retryAfter;
  public boolean causeHidden;
  public boolean strict;

  /** Another service's error: its code and info are not ours to send. */
  public boolean remote;

  /** Made by {@code normalize}: it shows a code, but its causes decide the response. */
  public boolean standIn;

  /**
   * What the members of a {@code MultiError} come to, as far as that is known without a registry.
   */
  public int membersStatus;

  public @Nullable Boolean membersTransient;

  private Map<String, @Nullable Object> info = Collections.emptyMap();
  private Map<String, @Nullable Object> privateInfo = Collections.emptyMap();
  private List<Map.Entry<String, String>> headers = List.of();

  /** Returns the facts of any throwable, for reading. */
  public static Facts of(Throwable error) {
    if (error instanceof CodedException coded) {
      return Access.core().factsOf(coded);
    }
    for (Throwable suppressed : error.getSuppressed()) {
      if (suppressed instanceof Attachment attachment) {
        return attachment.facts;
      }
    }
    return NONE;
  }

  /** Returns the facts for changing, or null if the throwable has suppression turned off. */
  public static @Nullable Facts attachTo(Throwable error) {
    if (of(error) == NONE) {
      error.addSuppressed(new Attachment());
    }
    Facts facts = of(error);
    return facts == NONE ? null : facts;
  }

  public Map<String, @Nullable Object> info() {
    return info;
  }

  public Map<String, @Nullable Object> privateInfo() {
    return privateInfo;
  }

  public List<Map.Entry<String, String>> headers() {
    return headers;
  }

  public void putInfo(String key, @Nullable Object value) {
    if (info.isEmpty()) {
      info = new LinkedHashMap<>(8);
    }
    // A map may come with a null key, and making an error must not fail on it.
    String name = String.valueOf(key);
    privateInfo.remove(name);
    info.put(name, value);
  }

  public void putInfo(Map<String, ? extends @Nullable Object> values) {
    // Code without null checks may pass none at all.
    if (values != null) {
      values.forEach(this::putInfo);
    }
  }

  public void putPrivateInfo(String key, @Nullable Object value) {
    if (privateInfo.isEmpty()) {
      privateInfo = new LinkedHashMap<>(8);
    }
    String name = String.valueOf(key);
    info.remove(name);
    privateInfo.put(name, value);
  }

  public void addHeader(String name, String value) {
    if (headers.isEmpty()) {
      headers = new ArrayList<>(2);
    }
    headers.add(new AbstractMap.SimpleImmutableEntry<>(name, value));
  }

  /** Returns the chosen code, else the definition's, else the name of the chosen status. */
  public @Nullable String effectiveCode() {
    if (code != null) {
      return code;
    }
    return definition != null ? definition.getCode() : status != 0 ? Statuses.code(status) : null;
  }

  /** Returns the chosen status, else the definition's, else 0. */
  public int effectiveStatus() {
    return status != 0 || definition == null ? status : definition.getStatus();
  }

  /** Returns whether a retry may help, or null if this throwable has no say in that. */
  public @Nullable Boolean effectiveTransient() {
    if (transientError != null) {
      return transientError;
    } else if (retryAfter != null) {
      return true;
    } else if (standIn) {
      return null;
    } else if (definition != null) {
      return definition.isTransient();
    }
    return status != 0 ? (Boolean) Statuses.isTransient(status) : membersTransient;
  }

  private Object writeReplace() throws ObjectStreamException {
    try {
      Facts copy = (Facts) clone();
      copy.info = Portable.copy(info);
      copy.privateInfo = Portable.copy(privateInfo);
      if (arguments != null) {
        List<@Nullable Object> portable = new ArrayList<>();
        arguments.forEach(argument -> portable.add(Portable.of(argument)));
        copy.arguments = portable;
      }
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
