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
 * one of its own, or the last resort here, a filter puts the problem in the place of that response.
 */
public record JerseyProblems(Supplier<ProblemPipeline> pipeline) implements Feature {

  private static final String FORWARD_404 = "jersey.config.servlet.filter.forwardOn404";

  @Override
  public boolean configure(FeatureContext jersey) {
    LastResort mapper = new LastResort(pipeline, jersey.getConfiguration().getProperties());
    // The highest number is the last mapper, but the first filter: the app's filters see the
    // problem.
    jersey.register(mapper, Integer.MAX_VALUE);
    jersey.register(
        new Answer(pipeline, mapper, InjectionManagerProvider.getInjectionManager(jersey)),
        Integer.MAX_VALUE);
    jersey.register(new BodyWatch());
    return true;
  }

  /** Keeps a failure from the container, where Jersey would have sent a 500 before it arrives. */
  private record LastResort(Supplier<ProblemPipeline> pipeline, Map<String, Object> properties)
      implements ExtendedExceptionMapper<Throwable> {

    @Override
    public boolean isMappable(Throwable error) {
      if (error instanceof WebApplicationException thrown) {
        Response own = thrown.getResponse();
        return !own.hasEntity()
            && Statuses.isError(own.getStatus())
            && !(own.getStatus() == 404 && isOn(FORWARD_404));
      } else if (error instanceof CompletionException || error instanceof ExecutionException) {
        // Jersey asks again about the cause, which may have a mapper of the app's.
        return error.getCause() == null;
      } else if (error instanceof HeaderValueException header) {
        return header.getContext() != HeaderValueException.Context.INBOUND;
      }
      // Only with this property does Jersey leave the response open for Spring Security's filter.
      return !(isOn(ServerProperties.RESPONSE_SET_STATUS_OVER_SEND_ERROR)
          && pipeline.get().decider().isAwaitedByFilter(error, FailureContext.NONE));
    }

    @Override
    public Response toResponse(Throwable error) {
      return error instanceof WebApplicationException thrown && JerseyClassifier.isOwn(thrown)
          ? thrown.getResponse()
          : Response.serverError().build();
    }

    boolean isOn(String property) {
      return Boolean.parseBoolean(String.valueOf(properties.get(property)));
    }
  }

  private record Answer(
      Supplier<ProblemPipeline> pipeline, LastResort lastResort, InjectionManager services)
      implements ContainerResponseFilter {

    @Override
    public void filter(ContainerRequestContext asked, ContainerResponseContext response) {
      ContainerRequest request = (ContainerRequest) asked;
      Throwable error = request.getUriInfo().getMappedThrowable();
      if (error == null
          || !lastResort.isMappable(error)
          || isMappedByTheApp(error)
          || isForAPage(error, request, response)) {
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
        response.setEntity(null);
      }
    }

    private boolean isMappedByTheApp(Throwable error) {
      ExceptionMapper<?> mapper = services.getInstance(ExceptionMappers.class).findMapping(error);
      return mapper != null
          && !(mapper instanceof LastResort)
          && !mapper.getClass().getName().startsWith("org.glassfish.jersey.");
    }

    /**
     * Jersey ends such a response with sendError, which leads a browser to the app's error pages.
     */
    private boolean isForAPage(
        Throwable error, ContainerRequest request, ContainerResponseContext response) {
      return error instanceof WebApplicationException
          && !response.hasEntity()
          && !lastResort.isOn(ServerProperties.RESPONSE_SET_STATUS_OVER_SEND_ERROR)
          && ResponseFormat.of(request.getHeaderString(HttpHeaders.ACCEPT)) == ResponseFormat.HTML;
    }
  }
}
