package dev.errorstarter;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.chain.CauseRole;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.ChainTraits;
import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.Internals;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.chain.StreamValues;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.ValueText;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An unchecked exception that carries a code, info and a cause.
 *
 * <p>Use it to say what your code was doing when something beneath it failed:
 *
 * <pre>{@code
 * try {
 *   return archive.read(invoiceId);
 * } catch (IOException failure) {
 *   throw new CodedException("could not read the invoice", failure)
 *       .withInfo("invoiceId", invoiceId)
 *       .withPrivateInfo("bucket", archive.bucket());
 * }
 * }</pre>
 *
 * <p>The log gets the message and all info. The response never gets the message, and this error
 * decides no HTTP status unless its code is registered. If another error of the chain decides the
 * response, the client also gets {@code invoiceId}. To choose the response, throw an {@link
 * ErrorWithStatusCode}.
 *
 * <p>Each {@code with…} method changes this error and returns it, so create a new error for each
 * failure, and keep only an {@link ErrorDefinition} in a constant. An error that is changed after
 * it was sent counts as shared: it forgets its info, violations and headers, takes no further ones,
 * and is logged as a mistake. An instance is not safe to change from several threads.
 *
 * <p>Making an error does not fail on a mistake such as a bad format string: the complaint is
 * attached as a suppressed {@link IllegalArgumentException}. See {@link #strict()} for the
 * opposite.
 */
public class CodedException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  static {
    Internals.install(new PackageInternals());
  }

  /** All that was set on this error, except its cause. */
  final Facts facts = new Facts();

  /** The cause is kept here, because the field in Throwable can be set only once. */
  private @Nullable Throwable cause;

  /** The stack still begins with the frames of the factory method that made this error. */
  private boolean untrimmed;

  /** False while the constructor of Throwable runs, which would always capture the stack. */
  private transient boolean constructed;

  private transient boolean stackSkipped;

  /**
   * Creates an error.
   *
   * @param message plain text, never read as a template
   */
  public CodedException(@Nullable String message) {
    this(message, null);
  }

  /**
   * Creates an error that adds context to another.
   *
   * @param message plain text, never read as a template
   * @param cause the failure beneath this one
   */
  public CodedException(@Nullable String message, @Nullable Throwable cause) {
    this(message, cause, true);
  }

  @SuppressWarnings("this-escape") // The constructor of Throwable calls the same method.
  CodedException(@Nullable String message, @Nullable Throwable cause, boolean capturesStack) {
    facts.setMessage(message);
    this.cause = cause;
    constructed = true;
    stackSkipped = !capturesStack;
    if (capturesStack) {
      fillInStackTrace();
    }
  }

  /** Sets the code. Clients get it in upper snake case, or as its definition spells it. */
  public CodedException withCode(String code) {
    facts.setCode(code);
    return this;
  }

  /** Sets the name that stack traces show in place of the class name. */
  public CodedException withName(String name) {
    facts.setName(name);
    return this;
  }

  /**
   * Adds a value that is sent to the client, and that templates can use. A stream or an iterator is
   * copied into a list at once.
   */
  public CodedException withInfo(String key, @Nullable Object value) {
    facts.putInfo(key, value);
    return this;
  }

  /** Adds values that are sent to the client, and that templates can use. */
  public CodedException withInfo(Map<String, ? extends @Nullable Object> info) {
    facts.putInfo(info);
    return this;
  }

  /** Adds a value for logs only. It is never sent and fills no placeholder. */
  public CodedException withPrivateInfo(String key, @Nullable Object value) {
    facts.putPrivateInfo(key, value);
    return this;
  }

  /** Adds values for logs only. They are never sent and fill no placeholder. */
  public CodedException withPrivateInfo(Map<String, ? extends @Nullable Object> info) {
    if (info != null) {
      info.forEach(facts::putPrivateInfo);
    }
    return this;
  }

  /**
   * Adds a bad value of the request, which clients get in {@code errors}. Like info, it is not sent
   * from beneath a hidden cause, or if no link has a status or a registered code.
   *
   * @since 1.1.0
   */
  public CodedException withViolation(Violation violation) {
    facts.addViolation(violation.value);
    return this;
  }

  /**
   * Fills {@code {0}} and {@code {1}} in the message with these arguments, or else reads it as a
   * {@link String#format printf format}. An argument is printed as a placeholder's value is.
   */
  public CodedException withArguments(@Nullable Object @Nullable ... arguments) {
    List<@Nullable Object> values = new ArrayList<>();
    if (arguments != null) {
      Collections.addAll(values, arguments);
    } else {
      // A lone null argument arrives as a null array.
      values.add(null);
    }
    values.replaceAll(StreamValues::copyIfStream);
    facts.setArguments(values);
    new Link(this).checkArguments();
    if (facts.isStrict()) {
      CompletenessCheck.require(this);
    }
    return this;
  }

  /** Sets the cause. An earlier cause is kept as a suppressed exception. */
  public CodedException withCause(@Nullable Throwable cause) {
    setCause(cause, false);
    return this;
  }

  /**
   * Sets a cause that is for logs only. Neither it nor anything beneath it affects the response or
   * {@link #getMessage()}. Exception handlers, retry rules and others act on what they find through
   * {@link #getCause()}, so it is held as a suppressed exception instead. For {@link Errors} and
   * the starter's log it is still the next link.
   */
  public CodedException withHiddenCause(@Nullable Throwable cause) {
    setCause(cause, true);
    return this;
  }

  /** Says whether this failure is part of normal operation. By default, a 4xx is. */
  public CodedException withExpected(boolean expected) {
    facts.setExpected(expected);
    if (!expected && stackSkipped) {
      stackSkipped = false;
      setStackTrace(
          Arrays.stream(new Throwable().getStackTrace())
              .dropWhile(frame -> frame.getMethodName().equals("withExpected"))
              .toArray(StackTraceElement[]::new));
    }
    return this;
  }

  /** Says whether a retry may help. By default it may for 429 and 503. */
  public CodedException withTransient(boolean transientError) {
    facts.setTransient(transientError);
    return this;
  }

  /**
   * Checks this error now, and makes later mistakes in it throw.
   *
   * @throws IllegalArgumentException if it has a null argument, an unfilled placeholder or a
   *     complaint; this error is among the suppressed exceptions
   */
  public CodedException strict() {
    CompletenessCheck.require(this);
    facts.setStrict(true);
    return this;
  }

  /** Returns the code, or null if this error only adds context. */
  public final @Nullable String getCode() {
    return facts.effectiveCode();
  }

  /** Returns the name: by default the simple name of the class. */
  public final String getName() {
    return new Link(this).name();
  }

  /**
   * Returns an unmodifiable copy of this error's own info, with its definition's defaults and
   * without private info. For the whole chain, see {@link Errors#getFullInfo}.
   */
  public final Map<String, @Nullable Object> getInfo() {
    return Collections.unmodifiableMap(
        new LinkedHashMap<>(chainWithDefaultInfo().links().get(0).info()));
  }

  /** Returns the message without the cause's; an empty string if there is none. */
  public final String getOwnMessage() {
    Chain chain = chainWithDefaultInfo();
    return requireNonNullElse(
        chain.links().get(0).ownMessage(chain.sendableInfo(0), ValueText.DEFAULT), "");
  }

  /** Tells whether this failure is part of normal operation. */
  public final boolean isExpected() {
    Boolean marked = facts.expectedMark();
    ErrorDefinition definition = facts.definition();
    if (marked != null) {
      return marked;
    } else if (definition != null) {
      return definition.isExpected();
    }
    return (this instanceof MultiError ? ChainTraits.status(this) : facts.status()) / 100 == 4;
  }

  /**
   * Tells whether a retry may help. An error that only adds context asks its causes. An error that
   * has only a code cannot know its definition; get it from the registry for that.
   */
  public final boolean isTransient() {
    return Errors.isTransient(this);
  }

  /** Returns {@code own message: cause's message}, for logs. A hidden cause is left out. */
  @Override
  public String getMessage() {
    StringJoiner message = new StringJoiner(": ");
    for (PrintedLink printed : PrintedLink.of(new Chain(this))) {
      boolean foreign = !(printed.error() instanceof CodedException);
      if (foreign || !printed.message().isEmpty()) {
        message.add(printed.message().isEmpty() ? printed.heading() : printed.message());
      }
      if (foreign || printed.link().facts().causeRole() == CauseRole.HIDDEN) {
        break;
      }
    }
    return message.toString();
  }

  /** Returns the cause, or null if there is none or it is {@linkplain #withHiddenCause hidden}. */
  @Override
  public synchronized @Nullable Throwable getCause() {
    return facts.causeRole() == CauseRole.HIDDEN ? null : cause;
  }

  /** Does the same as {@link #withCause}. */
  @Override
  public synchronized Throwable initCause(@Nullable Throwable cause) {
    return withCause(cause);
  }

  @Override
  public synchronized Throwable fillInStackTrace() {
    return constructed ? super.fillInStackTrace() : this;
  }

  @Override
  public StackTraceElement[] getStackTrace() {
    trim();
    return super.getStackTrace();
  }

  @Override
  public void setStackTrace(StackTraceElement[] stackTrace) {
    untrimmed = false;
    super.setStackTrace(stackTrace);
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // the name is not part of the message
  public String toString() {
    // printStackTrace() does not call getStackTrace(), but it does call this method first.
    trim();
    if (cause instanceof CodedException next) {
      next.trim();
    }
    return new Link(this).heading(SafeText.message(this));
  }

  /**
   * Makes the stack start at the caller of the library. Decoding the frames costs more than the
   * rest of an error response, so an expected error waits until somebody looks at them.
   */
  final void startAtCaller() {
    untrimmed = true;
    if (!isExpected()) {
      trim();
    }
  }

  final synchronized void trim() {
    if (untrimmed) {
      untrimmed = false;
      Frames.startAtCaller(this);
    }
  }

  private Chain chainWithDefaultInfo() {
    // Only a definition's templates look at the causes.
    return new Chain(this, facts.definition() != null ? Integer.MAX_VALUE : 1)
        .withDefaultInfo(ValueText.DEFAULT);
  }

  @SuppressWarnings("ReferenceEquality") // links are told apart by identity
  private synchronized void setCause(@Nullable Throwable cause, boolean hidden) {
    if (cause == this) {
      Complaint.about(this, "An error cannot be its own cause", null);
      return;
    }
    facts.setCauseRole(hidden ? CauseRole.HIDDEN : CauseRole.SHOWN);
    if (this.cause != cause) {
      suppressOnce(this.cause);
    }
    this.cause = cause;
    suppressHiddenCause();
  }

  final synchronized @Nullable Throwable causeEvenIfHidden() {
    return cause;
  }

  private void suppressHiddenCause() {
    if (facts.causeRole() == CauseRole.HIDDEN) {
      suppressOnce(cause);
    }
  }

  /** A shared error would gather the causes of all requests. */
  @SuppressWarnings("ReferenceEquality") // exceptions are told apart by identity
  private void suppressOnce(@Nullable Throwable other) {
    if (other != null
        && !facts.isShared()
        && Arrays.stream(getSuppressed()).noneMatch(suppressed -> suppressed == other)) {
      addSuppressed(other);
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    trim();
    out.defaultWriteObject();
    // A detail function cannot be serialized, so the text that it gives is stored.
    out.writeObject(facts.hasComputedMessage() ? getOwnMessage() : null);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    constructed = true;
    suppressHiddenCause();
    if (in.readObject() instanceof String computed) {
      facts.setMessage(computed);
    }
  }
}
