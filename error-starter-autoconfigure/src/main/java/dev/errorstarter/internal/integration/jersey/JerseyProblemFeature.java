package dev.errorstarter.internal.integration.jersey;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.pipeline.write.ResponseFormat;
import dev.errorstarter.internal.text.Statuses;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.glassfish.jersey.InjectionManagerProvider;
import org.glassfish.jersey.internal.inject.InjectionManager;
import org.glassfish.jersey.message.internal.HeaderValueException;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ServerProperties;
import org.glassfish.jersey.spi.ExceptionMappers;
import org.glassfish.jersey.spi.ExtendedExceptionMapper;
import org.springframework.http.HttpHeaders;

/**
 * Answers the failures that no mapper of the app takes. Jersey chooses the mapper; where it chose
 * one of its own, or the fallback here, a filter puts the problem in the place of that response.
 */
public record JerseyProblemFeature(Supplier<ProblemPipeline> pipeline) implements Feature {

  private static final String FORWARD_404 = "jersey.config.servlet.filter.forwardOn404";

  @Override
  public boolean configure(FeatureContext jersey) {
    FallbackMapper mapper = new FallbackMapper(pipeline, jersey.getConfiguration().getProperties());
    // The highest priority number makes the last mapper, but the first response filter.
    // That way the app's own filters see the problem.
    jersey.register(mapper, Integer.MAX_VALUE);
    jersey.register(
        new ProblemResponseFilter(
            pipeline, mapper, InjectionManagerProvider.getInjectionManager(jersey)),
        Integer.MAX_VALUE);
    jersey.register(new BodyFailureRecorder());
    return true;
  }

  /**
   * Takes what no other mapper does. Jersey would otherwise send a 500, and only then throw the
   * failure to the container.
   */
  private record FallbackMapper(Supplier<ProblemPipeline> pipeline, Map<String, Object> properties)
      implements ExtendedExceptionMapper<Throwable> {

    @Override
    public boolean isMappable(Throwable error) {
      if (JerseyClassifier.isFailedCall(error)) {
        return true;
      } else if (error instanceof WebApplicationException thrown) {
        Response own = thrown.getResponse();
        return !own.hasEntity()
            && Statuses.isError(own.getStatus())
            && !(own.getStatus() == 404 && isEnabled(FORWARD_404));
      } else if (error instanceof CompletionException || error instanceof ExecutionException) {
        // Jersey asks again about the cause, which may have a mapper of the app's.
        return error.getCause() == null;
      } else if (error instanceof HeaderValueException header) {
        return header.getContext() != HeaderValueException.Context.INBOUND;
      }
      // Only with this property does Jersey leave the response open for Spring Security's filter.
      return !(isEnabled(ServerProperties.RESPONSE_SET_STATUS_OVER_SEND_ERROR)
          && pipeline.get().decider().isAwaitedByFilter(error, FailureContext.NONE));
    }

    @Override
    public Response toResponse(Throwable error) {
      return error instanceof WebApplicationException thrown
              && JerseyClassifier.hasOutboundResponse(thrown)
          ? thrown.getResponse()
          : Response.serverError().build();
    }

    boolean isEnabled(String property) {
      return Boolean.parseBoolean(String.valueOf(properties.get(property)));
    }
  }

  private record ProblemResponseFilter(
      Supplier<ProblemPipeline> pipeline, FallbackMapper fallback, InjectionManager services)
      implements ContainerResponseFilter {

    @Override
    public void filter(ContainerRequestContext requestContext, ContainerResponseContext response) {
      ContainerRequest request = (ContainerRequest) requestContext;
      Throwable error = request.getUriInfo().getMappedThrowable();
      if (error == null
          || !fallback.isMappable(error)
          || isMappedByTheApp(error)
          || isForAnErrorPage(error, request, response)) {
        return;
      }
      ProblemResponse answer = pipeline.get().respond(error, new JerseyRequest(request));
      response.setStatus(answer.status());
      response.getHeaders().clear();
      answer.forEachHeader(response.getHeaders()::add);
      if (answer.contentType() != null) {
        response.setEntity(
            answer.body(),
            new Annotation[0],
            jakarta.ws.rs.core.MediaType.valueOf(answer.contentType()));
      } else {
        // For an error status without an entity, Jersey would call sendError, which adds a body.
        response.setEntity(Statuses.isError(answer.status()) ? new byte[0] : null);
      }
    }

    private boolean isMappedByTheApp(Throwable error) {
      // Jersey asks no mapper about a response with an entity, even if a client received it.
      if (error instanceof WebApplicationException thrown && thrown.getResponse().hasEntity()) {
        return false;
      }
      ExceptionMapper<?> mapper = services.getInstance(ExceptionMappers.class).findMapping(error);
      return mapper != null
          && !(mapper instanceof FallbackMapper)
          && !mapper.getClass().getName().startsWith("org.glassfish.jersey.");
    }

    /**
     * Jersey ends such a response with sendError, which leads a browser to the app's error pages.
     */
    private boolean isForAnErrorPage(
        Throwable error, ContainerRequest request, ContainerResponseContext response) {
      return error instanceof WebApplicationException thrown
          && JerseyClassifier.hasOutboundResponse(thrown)
          && !response.hasEntity()
          && !fallback.isEnabled(ServerProperties.RESPONSE_SET_STATUS_OVER_SEND_ERROR)
          && ResponseFormat.of(request.getHeaderString(HttpHeaders.ACCEPT)) == ResponseFormat.HTML;
    }
  }
}
