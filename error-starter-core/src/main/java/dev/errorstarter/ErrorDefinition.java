package dev.errorstarter;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.StreamValues;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.text.Template;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One kind of error: an immutable, thread-safe factory for errors with the same code. It is the
 * Java form of {@code errors.definitions.<CODE>.*}.
 *
 * <pre>{@code
 * static final ErrorDefinition OUT_OF_STOCK =
 *     ErrorDefinition.builder("OUT_OF_STOCK").status(409).detail("Only {left} left").build();
 *
 * throw OUT_OF_STOCK.create(Map.of("left", 2));
 * }</pre>
 *
 * <p>A definition is the thing to keep in a constant: each {@code create} makes a new error.
 * Declare it as a bean as well to list it in the catalog and in OpenAPI. Properties can override
 * its keys.
 *
 * <p>The title, the detail and string values of the info are templates. {@code {name}} is a
 * placeholder, {@code {room.id}} reads into a value, {@code {limit,number}} and {@code
 * {due,date,short}} name a format, and a doubled brace is a brace.
 */
public final class ErrorDefinition implements Serializable {

  private static final long serialVersionUID = 1L;

  /** What was set on this definition itself. */
  final Keys own;

  /** Its own keys, and those that it inherits. */
  final Keys all;

  /** Set only in the twin that {@link #forErrorWithoutStack} returns. */
  final transient @Nullable ErrorDefinition original;

  ErrorDefinition(Keys own) {
    this(own, own.parent != null ? own.over(own.parent.all.inheritable()) : own, null);
  }

  private ErrorDefinition(Keys own, Keys all, @Nullable ErrorDefinition original) {
    this.own = own;
    this.all = all;
    this.original = original;
  }

  /**
   * Returns a twin that tells an error's constructor to capture no stack. The definition is all
   * that the constructor of an app's own subclass passes on.
   */
  ErrorDefinition forErrorWithoutStack() {
    return new ErrorDefinition(own, all, this);
  }

  /** Returns a definition with these keys where they are set, and otherwise the base's. */
  ErrorDefinition over(@Nullable ErrorDefinition base) {
    return base != null ? new ErrorDefinition(own.over(base.own)) : this;
  }

  /**
   * Starts a definition. {@code order-not-found}, {@code orderNotFound} and {@code ORDER_NOT_FOUND}
   * are one code.
   *
   * @throws IllegalArgumentException if the code has no letter or digit
   */
  public static Builder builder(String code) {
    return new Builder(new Keys(Codes.upperSnake(Builder.checkCode(code))));
  }

  /** Returns a builder that starts with what was set on this definition. */
  public Builder toBuilder() {
    return new Builder(own.copy());
  }

  /** Creates an error of this kind. */
  public ErrorWithStatusCode create() {
    return create(Map.of());
  }

  /** Creates an error of this kind with info. Missing required info attaches a complaint. */
  public ErrorWithStatusCode create(Map<String, ? extends @Nullable Object> info) {
    ErrorWithStatusCode error = new ErrorWithStatusCode(this, info);
    error.startAtCaller();
    return error;
  }

  /**
   * Creates an exception of any type that renders as an error of this kind, as in {@code
   * create(IllegalArgumentException::new, info)}. The type must be able to take info: see {@link
   * Errors#merge}.
   *
   * @param type makes the exception from its message
   */
  public <T extends Throwable> T create(
      Function<String, T> type, Map<String, ? extends @Nullable Object> info) {
    // A stream can be read only once, so the exception gets the copy that this one has made.
    ErrorWithStatusCode model = new ErrorWithStatusCode(this, info);
    Map<String, @Nullable Object> values = model.facts.info();
    T error = type.apply(model.getOwnMessage());
    Wrapping.attach(
        error,
        () -> getCode() + " with info " + MaskedValues.of(values, Secrets.DEFAULT),
        facts -> {
          facts.setDefinition(this);
          facts.putInfo(values);
        });
    CompletenessCheck.checkRequiredInfo(error, this);
    return Frames.startAtCaller(error);
  }

  /** Tells whether this definition or one of its ancestors has the code, in any spelling. */
  public boolean isA(String code) {
    String key = Codes.key(code);
    for (ErrorDefinition kind = this; kind != null; kind = kind.own.parent) {
      if (key.equals(Codes.key(kind.getName()))
          || key.equals(Codes.key(kind.getCode()))
          || (kind.own.parentCode != null && key.equals(Codes.key(kind.own.parentCode)))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the code that it is defined under, in upper snake case. */
  public String getName() {
    return own.name;
  }

  /** Returns the code that clients get: the name, unless an exact spelling is set. */
  public String getCode() {
    return requireNonNullElse(own.code, own.name);
  }

  /** Returns the number, or null if none was chosen. */
  public @Nullable Integer getErrno() {
    return own.errno;
  }

  /** Returns the HTTP status; 500 by default. */
  public int getStatus() {
    return all.status != null ? all.status : 500;
  }

  /** Returns the title template; by default the reason phrase of the status. */
  public String getTitle() {
    return all.title != null ? all.title : Statuses.title(getStatus());
  }

  /** Returns the detail template, or null if there is none or it is a function. */
  public @Nullable String getDetail() {
    return all.detail;
  }

  /** Returns the help text for the catalog, or null. */
  public @Nullable String getDescription() {
    return all.description;
  }

  /** Returns the problem type, or null if it is derived from the code. */
  public @Nullable URI getType() {
    return own.type;
  }

  /** Returns the parent's code, or null. */
  public @Nullable String getParent() {
    return own.parentCode;
  }

  /** Returns the default info, unmodifiable. */
  public Map<String, @Nullable Object> getInfo() {
    return all.info;
  }

  /** Returns the required info keys with their types, unmodifiable. */
  public Map<String, Class<?>> getRequiredInfo() {
    return all.requiredInfo;
  }

  /** Returns the exception classes that render as this kind, unmodifiable. */
  public List<Class<? extends Throwable>> getExceptions() {
    return own.exceptions != null ? own.exceptions : List.of();
  }

  /**
   * Returns the names of the database constraints whose violation renders as this kind,
   * unmodifiable.
   *
   * @since 2.0.0
   */
  public List<String> getConstraints() {
    return own.constraints != null ? own.constraints : List.of();
  }

  /** Tells whether errors of this kind are part of normal operation. By default, a 4xx is. */
  public boolean isExpected() {
    return all.expected != null ? all.expected : getStatus() < 500;
  }

  /** Tells whether a retry may help. By default it may for 429 and 503, or with a retry delay. */
  public boolean isTransient() {
    return all.transientError != null
        ? all.transientError
        : all.retryAfter != null || Statuses.isTransient(getStatus());
  }

  /** Returns the delay to send as {@code Retry-After}, or null. */
  public @Nullable Duration getRetryAfter() {
    return all.retryAfter;
  }

  /** Returns the level to log at, or null for the default. */
  public System.Logger.@Nullable Level getLogLevel() {
    return all.logLevel;
  }

  @Override
  public String toString() {
    return getCode() + " (" + getStatus() + ")";
  }

  /**
   * Collects the keys of a definition. A method that is given a bad value throws an {@link
   * IllegalArgumentException} at once. Not thread-safe.
   */
  public static final class Builder {

    private final Keys keys;

    private Builder(Keys keys) {
      this.keys = keys;
      keys.info = new LinkedHashMap<>(keys.info);
      keys.requiredInfo = new LinkedHashMap<>(keys.requiredInfo);
    }

    /** Sets the exact spelling to send, for an existing contract such as {@code PAY-001}. */
    public Builder code(String code) {
      keys.code = checkCode(code);
      return this;
    }

    /** Sets a number that is sent with the code, and that the registry can look up. */
    public Builder errno(int errno) {
      keys.errno = errno;
      return this;
    }

    /** Sets the HTTP status, from 400 to 599. The default is 500. */
    public Builder status(int status) {
      if (!Statuses.isError(status)) {
        throw new IllegalArgumentException(
            status + " is not an error status. Use one from 400 to 599.");
      }
      keys.status = status;
      return this;
    }

    /** Sets the short summary of this kind of error. */
    public Builder title(String template) {
      keys.title = Template.check(template);
      return this;
    }

    /** Sets the message, which the client gets as {@code detail}. */
    public Builder detail(String template) {
      keys.detail = Template.check(template);
      keys.detailFunction = null;
      return this;
    }

    /**
     * Computes the message from the info. The function gets the objects that were passed, with
     * {@code ***} under secret keys. A secret from inside an object is masked in the result.
     */
    public Builder detail(Function<Map<String, @Nullable Object>, String> function) {
      keys.detail = null;
      keys.detailFunction = function;
      return this;
    }

    /** Sets the help text for the catalog. It is plain text. */
    public Builder description(String description) {
      keys.description = description;
      return this;
    }

    /** Sets the problem type, a URI reference, in place of the one derived from the code. */
    public Builder type(String uri) {
      try {
        keys.type = new URI(new URI(uri).toASCIIString());
      } catch (URISyntaxException bad) {
        throw new IllegalArgumentException(
            "'%s' is not a URI (%s). Write one like https://example.com/problems/sold-out."
                .formatted(uri, bad.getReason()),
            bad);
      }
      return this;
    }

    /** Inherits all from the parent but its code, errno, type and exceptions. */
    public Builder parent(ErrorDefinition parent) {
      keys.parentCode = parent.getName();
      keys.parent = parent;
      return this;
    }

    /** Names the parent. Unless it is a built-in code, a registry has to look it up. */
    public Builder parent(String code) {
      keys.parentCode = checkCode(code);
      keys.parent = BuiltIns.find(code);
      return this;
    }

    /**
     * Adds default info. A string is a template. In the strings inside a map or a list, the
     * placeholders that have a value are filled. Any other value passes unchanged.
     */
    public Builder info(String key, @Nullable Object value) {
      keys.info.put(
          key,
          value instanceof String template
              ? Template.check(template)
              : StreamValues.copyIfStream(value));
      return this;
    }

    /** Asks for an info key when an error is created. */
    public Builder requiredInfo(String key) {
      return requiredInfo(key, Object.class);
    }

    /** Asks for an info key of this type when an error is created. */
    public Builder requiredInfo(String key, Class<?> type) {
      keys.requiredInfo.put(key, MethodType.methodType(type).wrap().returnType());
      return this;
    }

    /** Sets the exception classes that, with their subclasses, render as this kind. */
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Builder exceptions(Class<? extends Throwable>... types) {
      keys.exceptions = List.of(types);
      return this;
    }

    /**
     * Sets the names of the database constraints whose violation renders as this kind. Case and
     * schema do not matter.
     *
     * @since 2.0.0
     */
    public Builder constraints(String... names) {
      keys.constraints = List.of(names);
      return this;
    }

    /** Says whether errors of this kind are part of normal operation. By default, a 4xx is. */
    public Builder expected(boolean expected) {
      keys.expected = expected;
      return this;
    }

    /** Says whether a retry may help. This is the key {@code transient}, a word Java reserves. */
    public Builder transientError(boolean transientError) {
      keys.transientError = transientError;
      return this;
    }

    /** Sets the delay to send as {@code Retry-After}. */
    public Builder retryAfter(Duration delay) {
      if (delay.isNegative()) {
        throw new IllegalArgumentException("a delay cannot be negative. Write one like 30s.");
      }
      keys.retryAfter = delay;
      return this;
    }

    /** Sets the level at which requests that fail this way are logged. */
    public Builder logLevel(System.Logger.Level level) {
      keys.logLevel = level;
      return this;
    }

    /** Returns the definition. The builder can be used again. */
    public ErrorDefinition build() {
      return new ErrorDefinition(keys.copy());
    }

    private static String checkCode(String code) {
      if (Codes.key(code).isEmpty()) {
        throw new IllegalArgumentException(
            "'" + code + "' is not a code. Write one like ORDER_NOT_FOUND.");
      }
      return code;
    }
  }
}
