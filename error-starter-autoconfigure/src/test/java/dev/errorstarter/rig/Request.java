package dev.errorstarter.rig;

import dev.errorstarter.problem.internal.Exchange;

/** A request without headers, for handing a failure straight to the pipeline. */
public record Request(String method, String path) implements Exchange {
  @Override
  public String header(String name) {
    return null;
  }
}
