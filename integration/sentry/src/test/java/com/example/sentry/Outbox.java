package com.example.sentry;

import io.sentry.Hint;
import io.sentry.ITransportFactory;
import io.sentry.RequestDetails;
import io.sentry.SentryEnvelope;
import io.sentry.SentryEnvelopeItem;
import io.sentry.SentryEvent;
import io.sentry.SentryOptions;
import io.sentry.transport.ITransport;
import io.sentry.transport.RateLimiter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Takes the place of Sentry's HTTP transport, and keeps the events that would have left. */
class Outbox implements ITransportFactory, ITransport {

  final List<SentryEvent> events = new CopyOnWriteArrayList<>();
  private SentryOptions options;

  @Override
  public ITransport create(SentryOptions options, RequestDetails details) {
    this.options = options;
    return this;
  }

  @Override
  public void send(SentryEnvelope envelope, Hint hint) throws IOException {
    for (SentryEnvelopeItem item : envelope.getItems()) {
      try {
        Optional.ofNullable(item.getEvent(options.getSerializer())).ifPresent(events::add);
      } catch (Exception unreadable) {
        throw new IOException(unreadable);
      }
    }
  }

  @Override
  public RateLimiter getRateLimiter() {
    return null;
  }

  @Override
  public void flush(long timeoutMillis) {}

  @Override
  public void close(boolean restarting) {}

  @Override
  public void close() {}
}
