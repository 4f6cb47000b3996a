package dev.errorstarter.rig;

import dev.errorstarter.internal.pipeline.decide.FailureContext;

/** A request without headers, for handing a failure straight to the pipeline. */
public record Request(String method, String path) implements FailureContext {
  @Override
  public String header(String name) {
    return null;
  }
}
