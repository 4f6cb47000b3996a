package dev.errorstarter.internal.chain;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.text.Statuses;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.time.Duration;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The code, info and marks of one throwable. A coded error holds its facts in a field, any other
 * throwable in a suppressed {@link Attachment}. Only those who make an error change them.
 */
@SuppressWarnings("serial") // writeReplace() makes the values serializable
public final class Facts implements Serializable, Cloneable {
  private static final long serialVersionUID = 1L;

  /** The facts of a throwable that has none. Never changed. */
  private static final Facts NONE = new Facts();

  private @Nullable String message;
  private @Nullable List<@Nullable Object> arguments;
  private @Nullable String code;
  private @Nullable String name;
  private @Nullable ErrorDefinition definition;
  private int status;
  private @Nullable Boolean expected;
  private @Nullable Boolean transientError;
  private @Nullable Duration retryAfter;
  private CauseRole causeRole = CauseRole.SHOWN;
  private boolean strict;
  private Map<String, @Nullable Object> info = Collections.emptyMap();
  private Map<String, @Nullable Object> privateInfo = Collections.emptyMap();
  private List<Map.Entry<String, String>> headers = List.of();
  private List<AttachedViolation> violations = List.of();

  private transient volatile boolean sent;
  private transient volatile boolean shared;
  private transient boolean madeByStarter;

  /** Returns the facts of any throwable, for reading. */
  public static Facts of(Throwable error) {
    if (error instanceof CodedException coded) {
      return requireNonNullElse(Internals.get().factsOf(coded), NONE);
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
      error.addSuppressed(new Attachment(new Facts()));
    }
    Facts facts = of(error);
    return facts == NONE ? null : facts;
  }

  /** Returns the message as given to a constructor; null when it comes from the definition. */
  public @Nullable String message() {
    return message;
  }

  public void setMessage(@Nullable String message) {
    this.message = message;
  }

  public @Nullable List<@Nullable Object> arguments() {
    return arguments;
  }

  public void setArguments(@Nullable List<@Nullable Object> arguments) {
    if (acceptsChange()) {
      this.arguments = arguments;
    }
  }

  public @Nullable String code() {
    return code;
  }

  public void setCode(@Nullable String code) {
    if (acceptsChange()) {
      this.code = code;
    }
  }

  @Nullable String name() {
    return name;
  }

  public void setName(@Nullable String name) {
    if (acceptsChange()) {
      this.name = name;
    }
  }

  /**
   * Tells whether the error stands for a status that came without one, as from {@code sendError}.
   */
  public boolean isMadeByStarter() {
    return madeByStarter;
  }

  public void markAsMadeByStarter() {
    madeByStarter = true;
  }

  public @Nullable ErrorDefinition definition() {
    return definition;
  }

  public void setDefinition(@Nullable ErrorDefinition definition) {
    this.definition = definition;
  }

  /** Returns the status that was chosen without a definition, or 0. */
  public int status() {
    return status;
  }

  public void setStatus(int status) {
    this.status = status;
  }

  public @Nullable Boolean expectedMark() {
    return expected;
  }

  public void setExpected(@Nullable Boolean expected) {
    // The starter itself may repeat this mark, which is no change.
    if (!Objects.equals(this.expected, expected) && acceptsChange()) {
      this.expected = expected;
    }
  }

  /** A retry delay counts as a mark. */
  public @Nullable Boolean transientMark() {
    return (transientError == null && retryAfter != null) ? Boolean.TRUE : transientError;
  }

  public void setTransient(@Nullable Boolean transientError) {
    if (acceptsChange()) {
      this.transientError = transientError;
    }
  }

  public @Nullable Duration retryAfter() {
    return retryAfter;
  }

  public void setRetryAfter(@Nullable Duration retryAfter) {
    if (acceptsChange()) {
      this.retryAfter = retryAfter;
    }
  }

  public CauseRole causeRole() {
    return causeRole;
  }

  public void setCauseRole(CauseRole causeRole) {
    // Even a shared error gets its new cause, for the log, so it must know whether that is hidden.
    var unused = acceptsChange();
    this.causeRole = causeRole;
  }

  public boolean isStrict() {
    return strict;
  }

  public void setStrict(boolean strict) {
    this.strict = strict;
  }

  /** Tells whether the message comes from a function, which cannot be serialized. */
  public boolean hasComputedMessage() {
    return definition != null && Internals.get().detailFunctionOf(definition) != null;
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

  public List<AttachedViolation> violations() {
    return violations;
  }

  public void addViolation(AttachedViolation violation) {
    if (!acceptsChange()) {
      return;
    }
    if (violations.isEmpty()) {
      violations = new ArrayList<>();
    }
    violations.add(violation);
  }

  public void putInfo(String key, @Nullable Object value) {
    if (!acceptsChange()) {
      return;
    }
    if (info.isEmpty()) {
      info = new LinkedHashMap<>(8);
    }
    // A map may come with a null key, and making an error must not fail on it.
    String name = String.valueOf(key);
    privateInfo.remove(name);
    info.put(name, StreamValues.copyIfStream(value));
  }

  public void putInfo(Map<String, ? extends @Nullable Object> values) {
    // Code without null checks may pass none at all.
    if (values != null) {
      values.forEach(this::putInfo);
    }
  }

  public void putPrivateInfo(String key, @Nullable Object value) {
    if (!acceptsChange()) {
      return;
    }
    if (privateInfo.isEmpty()) {
      privateInfo = new LinkedHashMap<>(8);
    }
    String name = String.valueOf(key);
    info.remove(name);
    privateInfo.put(name, StreamValues.copyIfStream(value));
  }

  public void addHeader(String name, String value) {
    if (!acceptsChange()) {
      return;
    }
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
    if (transientMark() != null || causeRole == CauseRole.DECIDES) {
      return transientMark();
    } else if (definition != null) {
      return definition.isTransient();
    }
    return status != 0 ? Statuses.isTransient(status) : null;
  }

  /**
   * Notes that a problem was made from this error, so that a later change shows it to be shared.
   */
  void markSent() {
    if (this != NONE) {
      sent = true;
    }
  }

  /** Tells whether the error was changed after it was sent, which means that requests share it. */
  public boolean isShared() {
    return shared;
  }

  /** A shared error forgets what earlier requests gave it, and takes nothing from later ones. */
  private boolean acceptsChange() {
    if (sent && !shared) {
      info = Collections.emptyMap();
      privateInfo = Collections.emptyMap();
      headers = List.of();
      violations = List.of();
      retryAfter = null;
      if (arguments != null) {
        arguments = new ArrayList<>();
      }
      shared = true;
    }
    return !shared;
  }

  private Object writeReplace() throws ObjectStreamException {
    try {
      Facts copy = (Facts) clone();
      copy.info = SerializableValues.copy(info);
      copy.privateInfo = SerializableValues.copy(privateInfo);
      if (arguments != null) {
        List<@Nullable Object> portable = new ArrayList<>();
        arguments.forEach(argument -> portable.add(SerializableValues.of(argument)));
        copy.arguments = portable;
      }
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
