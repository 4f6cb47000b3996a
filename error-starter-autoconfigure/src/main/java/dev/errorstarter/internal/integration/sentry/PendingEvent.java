package dev.errorstarter.internal.integration.sentry;

import dev.errorstarter.internal.chain.Causes;
import io.sentry.Hint;
import io.sentry.IScopes;
import io.sentry.SentryEvent;
import io.sentry.exception.ExceptionMechanismException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** An event that has not been sent yet, with the scopes of its request. */
final class PendingEvent {

  /** The request attribute that holds an event of Sentry's own exception handler. */
  static final String ATTRIBUTE = PendingEvent.class.getName();

  private static final String SENT_BY_STARTER = PendingEvent.class.getName() + ".sent";

  private final SentryEvent draft;
  private final Hint hint;
  private final IScopes scopes;
  private final AtomicBoolean claimed = new AtomicBoolean();

  PendingEvent(SentryEvent draft, Hint hint, IScopes scopes) {
    this.draft = draft;
    this.hint = hint;
    this.scopes = scopes;
  }

  static boolean isSentByStarter(Hint hint) {
    return hint.get(SENT_BY_STARTER) != null;
  }

  /** Returns true for the first caller only, who then sends the event or drops it. */
  boolean claim() {
    return claimed.compareAndSet(false, true);
  }

  /**
   * Sends the app's own exception, so that Sentry's ignore list, its detection of duplicates and
   * the app's callbacks work as usual. The event is a new one, since the draft may already have the
   * scope's breadcrumbs.
   */
  void send(Throwable error, Map<String, String> tags) {
    Throwable thrown = Causes.unwrap(error);
    if (draft.getThrowableMechanism() instanceof ExceptionMechanismException caught) {
      thrown =
          new ExceptionMechanismException(
              caught.getExceptionMechanism(), thrown, caught.getThread());
    }
    SentryEvent event = new SentryEvent(thrown);
    event.setLevel(draft.getLevel());
    event.setTransaction(draft.getTransaction());
    tags.forEach(event::setTag);
    hint.set(SENT_BY_STARTER, true);
    scopes.captureEvent(event, hint);
  }
}
