package dev.errorstarter.internal.input;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.ReadFailure;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.Place;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;

/** Knows the failures to read the body of this request. */
public record UnreadableBodies(JsonLibraries libraries) {

  @Nullable Classification classify(Throwable link, FailureContext context) {
    int status = BodyFailures.statusOf(link, context);
    if (status != 400) {
      return status != 0 ? Classification.of(status, Classification.Role.BAD_INPUT) : null;
    }
    String contentType = context.header(HttpHeaders.CONTENT_TYPE);
    MethodParameter parameter = BodyFailures.parameterOf(link, context);
    Place body =
        parameter != null && Places.isIn(Place.PART, parameter)
            ? Places.ofSingle(parameter)
            : Places.BODY;
    JsonLibrary library =
        libraries.readerOf(
            parameter != null ? Places.valueType(parameter) : Map.class, contentType);
    ReadFailure failure = library.explain(link);
    if (failure instanceof ReadFailure.BadValue bad) {
      return Classification.of(List.of(UnreadableJson.violation(bad, body, library)));
    }
    Classification malformed =
        Classification.of(Codes.MALFORMED_BODY, 0).as(Classification.Role.BAD_INPUT);
    if (failure instanceof ReadFailure.Broken broken) {
      return UnreadableJson.locate(broken, malformed, body, contentType);
    }
    return BodyFailures.isMissing(link)
        ? malformed.withDefaultDetail("The request body is missing.", Map.of())
        : malformed;
  }
}
