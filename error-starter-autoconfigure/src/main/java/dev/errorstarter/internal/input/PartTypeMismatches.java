package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.FormFieldPart;
import org.springframework.web.method.HandlerMethod;

/**
 * Knows a multipart part of the wrong kind, which WebFlux resolves and then cannot pass to the
 * handler.
 */
final class PartTypeMismatches {
  private PartTypeMismatches() {}

  /** Returns a violation if the request has such a part and the exception fits that, or null. */
  static @Nullable RequestViolation of(Throwable link, FailureContext context) {
    if (!(link instanceof RuntimeException)
        || !(context.handler() instanceof HandlerMethod handler)) {
      return null;
    }
    return link instanceof ClassCastException
            || link instanceof IllegalArgumentException
            || link.getCause() instanceof IllegalArgumentException
        ? ofPart(handler, context)
        : null;
  }

  /** WebFlux hands over whatever kind of part has the name. */
  private static @Nullable RequestViolation ofPart(HandlerMethod handler, FailureContext context) {
    for (MethodParameter parameter : handler.getMethodParameters()) {
      Place place = Places.of(parameter);
      if (place != null && place.member().equals(Place.PART)) {
        Class<?> kind = parameter.nested().getNestedParameterType();
        boolean single = kind == parameter.getParameterType();
        if ((kind == FilePart.class || kind == FormFieldPart.class)
            && !context.parts(requireNonNull(place.name())).stream()
                .limit(single ? 1 : Long.MAX_VALUE)
                .allMatch(kind::isInstance)) {
          return Violations.mismatch(place, Expectations.ofText(kind, null, null));
        }
      }
    }
    return null;
  }
}
