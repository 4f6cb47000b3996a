package dev.errorstarter.internal.input;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.ReadFailure;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;

/** Knows the failures to read the body of this request. */
public final class UnreadableBodies {
  private static final Classification MALFORMED =
      Classification.of(Codes.MALFORMED_BODY, 0).as(Classification.Role.BAD_INPUT);

  private final JsonLibraries libraries;
  private final UnreadableJson json = new UnreadableJson();

  public UnreadableBodies(JsonLibraries libraries) {
    this.libraries = libraries;
  }

  @Nullable Classification classify(Throwable link, FailureContext context) {
    return switch (BodyFailures.kindOf(link, context)) {
      case UNREADABLE -> explain(link, context);
      case TOO_LARGE -> Classification.of(413, Classification.Role.BAD_INPUT);
      case NOT_STORED -> Classification.of(Codes.UNKNOWN_ERROR, 500);
      case OTHER -> null;
    };
  }

  /** Returns the violation for a value that could not be bound. */
  public RequestViolation violation(ReadFailure.BadValue bad, JsonLibrary library) {
    return json.violation(bad, Places.BODY, library);
  }

  /** Says what is wrong with the body, given what reading it threw. */
  public Classification explain(Throwable link, FailureContext context) {
    Supplier<@Nullable String> contentType = () -> context.header(HttpHeaders.CONTENT_TYPE);
    MethodParameter parameter = BodyFailures.parameterOf(link, context);
    Place body =
        parameter != null && Places.isIn(Place.PART, parameter)
            ? Places.ofSingle(parameter)
            : Places.BODY;
    Class<?> bodyType = parameter != null ? Places.valueType(parameter) : null;
    JsonLibrary library = libraries.readerOf(bodyType != null ? bodyType : Map.class, contentType);
    ReadFailure failure = library.explain(link, bodyType);
    if (failure instanceof ReadFailure.BadValue bad) {
      return Classification.of(List.of(json.violation(bad, body, library)));
    } else if (failure instanceof ReadFailure.Malformed location) {
      return UnreadableJson.withLocation(location, MALFORMED, body, contentType.get());
    }
    return BodyFailures.isMissing(link)
        ? MALFORMED.withDefaultDetail("The request body is missing.", Map.of())
        : MALFORMED;
  }
}
