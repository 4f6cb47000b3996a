package dev.errorstarter.internal.integration.jersey;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import org.glassfish.jersey.server.ContainerRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** A request to Jersey. */
record JerseyRequest(ContainerRequest request) implements FailureContext {

  @Override
  public String method() {
    return request.getMethod();
  }

  @Override
  public String path() {
    return request.getRequestUri().getRawPath();
  }

  @Override
  public @Nullable String header(String name) {
    return request.getHeaderString(name);
  }

  /** Jersey's properties are the servlet request's attributes. */
  @Override
  public @Nullable Object observation() {
    return request.getProperty(ServerHttpObservationFilter.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE);
  }
}
