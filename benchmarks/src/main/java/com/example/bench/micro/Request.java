package com.example.bench.micro;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A request that accepts JSON. */
record Request(String method, String path) implements FailureContext {
  @Override
  public @Nullable String header(String name) {
    return name.equals(HttpHeaders.ACCEPT) ? "application/json" : null;
  }
}
