package dev.errorstarter;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.chain.CauseRole;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.SafeText;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Adds to throwables that already exist, or wraps them. */
final class Wrapping {

  private Wrapping() {}

  /** Changes a throwable's facts, or logs what it could not take. */
  static void attach(Throwable error, Supplier<String> what, Consumer<Facts> change) {
    Facts facts = Facts.attachTo(error);
    if (facts != null) {
      change.accept(facts);
    } else {
      warn(error, what.get());
    }
  }

  static void link(Throwable outer, Throwable cause) {
    try {
      outer.initCause(cause);
    } catch (IllegalStateException hasOne) {
      int before = outer.getSuppressed().length;
      outer.addSuppressed(cause);
      if (outer.getSuppressed().length == before) {
        warn(outer, "the cause " + SafeText.of(cause));
      }
    }
  }

  static CodedException addContext(String message, Throwable failure) {
    return Frames.startAtCaller(new CodedException(message, failure));
  }

  static CodedException normalize(Throwable error, ErrorRegistry registry) {
    Throwable failure = Causes.unwrap(error);
    for (Link link : new Chain(failure).links()) {
      if (link.facts().effectiveCode() != null) {
        return failure instanceof CodedException known ? known : standIn(link, failure);
      }
      ErrorDefinition kind =
          link.error() instanceof CodedException
              ? null
              : registry.find(link.error().getClass()).orElse(null);
      if (kind != null) {
        return failure instanceof CodedException known ? known : wrapAs(kind, failure);
      } else if (link.hidesCauses()) {
        break;
      }
    }
    ErrorDefinition unknown = registry.resolve(requireNonNull(BuiltIns.find(Codes.UNKNOWN_ERROR)));
    ErrorWithStatusCode wrapped = wrapAs(unknown, failure);
    // Spring's own errors and the app's mappers are known only where the response is made.
    wrapped.facts.setCauseRole(CauseRole.DECIDES);
    registry
        .findBugsUrl(failure)
        .ifPresent(
            url ->
                wrapped.facts.setMessage(wrapped.getOwnMessage() + " Please report it at " + url));
    return wrapped;
  }

  private static CodedException standIn(Link known, Throwable failure) {
    int status = known.facts().effectiveStatus();
    CodedException error =
        (status != 0 ? new ErrorWithStatusCode(status, "") : new CodedException(""))
            .withCause(failure);
    error.facts.setCode(known.facts().effectiveCode());
    error.facts.setCauseRole(CauseRole.DECIDES);
    return Frames.startAtCaller(error);
  }

  /** Unlike create(), this asks for no required info: the cause may carry it. */
  static ErrorWithStatusCode wrapAs(ErrorDefinition definition, Throwable failure) {
    ErrorWithStatusCode error = new ErrorWithStatusCode(definition).withCause(failure);
    error.startAtCaller();
    return error;
  }

  private static void warn(Throwable error, String what) {
    System.getLogger(Errors.class.getName())
        .log(
            System.Logger.Level.WARNING,
            () ->
                "%s has suppression turned off, so it cannot take %s. Wrap it in a CodedException."
                    .formatted(
                        error.getClass().getName(), SafeText.oneLine(SafeText.clip(what, 2000))));
  }
}
