package dev.errorstarter.internal.integration.sentry;

import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.masking.SecretsInText;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.MaskedMessages;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.report.ReactorCheckpoints;
import dev.errorstarter.internal.text.SafeText;
import io.sentry.EventProcessor;
import io.sentry.Hint;
import io.sentry.SentryEvent;
import io.sentry.protocol.SentryException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Masks the messages in the starter's events, after Sentry has read them from the exceptions. */
record SentryEventMasker(ProblemSettings settings, InputQuotingExceptions inputQuoting)
    implements EventProcessor {

  @Override
  public SentryEvent process(SentryEvent event, Hint hint) {
    Throwable error = event.getThrowable();
    List<SentryException> exceptions = event.getExceptions();
    if (error == null || exceptions == null || !PendingEvent.isSentByStarter(hint)) {
      return event;
    }
    MaskedMessages messages = new MaskedMessages(settings.secrets(), inputQuoting);
    Map<@Nullable String, String> masked = maskedByOriginal(error, messages);
    for (SentryException exception : exceptions) {
      String message = exception.getValue();
      if (message == null) {
        continue;
      }
      if (Frames.REACTOR_TRACE.equals(exception.getModule() + "." + exception.getType())) {
        exception.setValue(
            SecretsInText.mask(ReactorCheckpoints.withoutRequestData(message), settings.secrets()));
      } else if (messages.hasMaskedAny()) {
        // A message that has changed since Sentry read it is not found, and so is left out.
        exception.setValue(masked.get(message));
      }
    }
    return event;
  }

  /** Covers what Sentry reads: all causes and all suppressed exceptions, at any depth. */
  private static Map<@Nullable String, String> maskedByOriginal(
      Throwable error, MaskedMessages messages) {
    Map<@Nullable String, String> masked = new HashMap<>();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Throwable> waiting = new ArrayDeque<>(List.of(error));
    while (!waiting.isEmpty()) {
      for (PrintedLink link : messages.of(new Chain(waiting.remove()))) {
        if (seen.add(link.error())) {
          // Of two links with the same message, only one may be known to quote the request.
          String original = SafeText.message(link.error());
          masked.merge(
              original, link.message(), (first, second) -> first.equals(original) ? second : first);
          Collections.addAll(waiting, link.error().getSuppressed());
        }
      }
    }
    return masked;
  }
}
