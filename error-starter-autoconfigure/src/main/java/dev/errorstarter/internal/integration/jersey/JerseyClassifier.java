package dev.errorstarter.internal.integration.jersey;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.input.BadInput;
import dev.errorstarter.internal.input.Expectations;
import dev.errorstarter.internal.input.Violations;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ErrorResponseContent;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.Refusals;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.Place;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ResponseProcessingException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.glassfish.jersey.message.internal.OutboundJaxrsResponse;
import org.glassfish.jersey.model.Parameter.Source;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ParamException;
import org.glassfish.jersey.server.model.Parameter;
import org.glassfish.jersey.server.model.ResourceMethod;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ReflectionUtils;

/**
 * Knows the exceptions of Jakarta REST, in a request to Jersey. Elsewhere they are left unknown.
 */
public record JerseyClassifier(BadInput input) implements ExceptionClassifier {

  /**
   * A body that has any annotation, {@code @Valid} for one, is of unknown source in Jersey's model.
   */
  private static final Set<Source> BODY_SOURCES = Set.of(Source.ENTITY, Source.UNKNOWN);

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (!(context instanceof JerseyRequest jersey)) {
      return null;
    }
    ContainerRequest request = jersey.request();
    if (link instanceof ParamException bad && bad.getParameterType() != PathParam.class) {
      Place place = place(bad.getParameterType(), bad.getParameterName());
      return Classification.of(
              List.of(
                  Violations.mismatch(
                      place, Expectations.ofText(typeOf(bad, request), null, null))))
          .as(roleOf(bad));
    } else if (link instanceof WebApplicationException thrown) {
      return of(thrown);
    } else if (link instanceof ConstraintViolationException invalid) {
      return of(invalid, jersey);
    }
    if (link.equals(request.getProperty(BodyFailureRecorder.FAILURE))) {
      return input.bodies().explain(link, context);
    }
    return isFailedCall(link) ? Classification.ofFailedCall(link) : null;
  }

  /** Tells whether the client of Jakarta REST threw this link. */
  static boolean isFailedCall(Throwable link) {
    if (link instanceof WebApplicationException thrown) {
      // The client throws subclasses. With the class itself, the app passes a response on.
      return !hasOutboundResponse(thrown) && link.getClass() != WebApplicationException.class;
    }
    // The server throws a ProcessingException too, so the cause has to be that of a connection.
    Throwable cause = link.getCause();
    return link instanceof ResponseProcessingException
        || (link.getClass() == ProcessingException.class
            && cause != null
            && (cause instanceof TimeoutException
                || Packages.contain(
                    cause.getClass().getName(),
                    "java.net.",
                    "javax.net.",
                    "org.apache.hc.",
                    "org.apache.http.")));
  }

  /** Tells a response that is meant to be sent from one that a client received. */
  static boolean hasOutboundResponse(WebApplicationException thrown) {
    return thrown.getResponse() instanceof OutboundJaxrsResponse;
  }

  private static Classification of(WebApplicationException thrown) {
    if (!hasOutboundResponse(thrown)) {
      return Classification.of(Codes.UPSTREAM_ERROR, 0);
    }
    int status = thrown.getResponse().getStatus();
    HttpHeaders headers = new HttpHeaders();
    thrown.getResponse().getStringHeaders().forEach(headers::addAll);
    Classification classification =
        Classification.of(null, status).with(ErrorResponseContent.of(null, headers));
    // The cause of a path that could not be converted quotes it, and may be a coded error.
    return thrown instanceof ParamException bad ? classification.as(roleOf(bad)) : classification;
  }

  private static Classification.Role roleOf(ParamException bad) {
    return bad.getCause() == null || Refusals.isDeliberate(bad.getCause())
        ? Classification.Role.BAD_INPUT
        : Classification.Role.DOUBTFUL_INPUT;
  }

  /** What a service's or a result's validation throws is not the client's fault. */
  private @Nullable Classification of(ConstraintViolationException invalid, JerseyRequest jersey) {
    List<Object> resources = jersey.request().getUriInfo().getMatchedResources();
    Map<Object, Place> places = new HashMap<>();
    for (ConstraintViolation<?> violation :
        requireNonNullElse(invalid.getConstraintViolations(), Set.<ConstraintViolation<?>>of())) {
      Place place =
          resources.stream().anyMatch(violation.getRootBeanClass()::isInstance)
              ? place(violation, parameters(jersey.request()))
              : null;
      if (place == null) {
        return null;
      }
      places.put(violation, place);
    }
    return places.isEmpty() ? null : input.ofConstraints(places, jersey);
  }

  /** Returns null for a violation of the result. */
  private static @Nullable Place place(
      ConstraintViolation<?> violation, List<Parameter> parameters) {
    Place place = Place.UNNAMED_PARAMETERS;
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKind() == ElementKind.RETURN_VALUE) {
        return null;
      } else if (node.getKind() == ElementKind.PARAMETER) {
        int index = node.as(Path.ParameterNode.class).getParameterIndex();
        Parameter parameter = index < parameters.size() ? parameters.get(index) : null;
        if (parameter != null && BODY_SOURCES.contains(parameter.getSource())) {
          return Place.of(Place.POINTER, "#");
        } else if (parameter != null && parameter.getSource() != Source.BEAN_PARAM) {
          return place(parameter.getSourceAnnotation().annotationType(), parameter.getSourceName());
        }
      } else if (node.getKind() == ElementKind.PROPERTY) {
        place = ofField(violation.getLeafBean(), node.getName());
      }
    }
    return place;
  }

  /** Resources and {@code @BeanParam}s receive values in their fields. */
  private static Place ofField(Object bean, String name) {
    Field field = ReflectionUtils.findField(bean.getClass(), name);
    for (Annotation source : field != null ? field.getAnnotations() : new Annotation[0]) {
      if (source.annotationType().getName().matches("jakarta\\.ws\\.rs\\.\\w+Param")
          && AnnotationUtils.getValue(source) instanceof String sent) {
        return place(source.annotationType(), sent);
      }
    }
    return Place.of(Place.PARAMETER, name);
  }

  private static Place place(Class<?> source, @Nullable String name) {
    return Place.of(
        source == HeaderParam.class
            ? Place.HEADER
            : source == CookieParam.class ? Place.COOKIE : Place.PARAMETER,
        name);
  }

  private static @Nullable Class<?> typeOf(ParamException bad, ContainerRequest request) {
    return parameters(request).stream()
        .filter(
            parameter ->
                bad.getParameterName().equals(parameter.getSourceName())
                    && parameter.isAnnotationPresent(bad.getParameterType()))
        .findFirst()
        .map(Parameter::getRawType)
        .orElse(null);
  }

  private static List<Parameter> parameters(ContainerRequest request) {
    ResourceMethod method = request.getUriInfo().getMatchedResourceMethod();
    return method != null ? method.getInvocable().getParameters() : List.of();
  }
}
