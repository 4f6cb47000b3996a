package dev.errorstarter.internal.pipeline.report;

import io.micrometer.observation.Observation;

/** Knows how a web stack gets from a request's observation context to the observation itself. */
public interface ObservationNotifier {
  /** Has {@link Observation#error} called once. Does nothing for a context of another stack. */
  void notifyOfError(Observation.Context context, Throwable error);
}
