package dev.errorstarter.internal.input.allviolations;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.input.BadInput;
import dev.errorstarter.internal.input.Places;
import dev.errorstarter.internal.input.ValidationResults;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.ReadFailure;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ErrorResponseContent;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;

/** Answers a JSON body that could not be bound with all its wrong types and broken constraints. */
record AllViolationsClassifier(BadInput input, RecordedBody.Finder bodies)
    implements ExceptionClassifier {
  private static final boolean BEAN_VALIDATION = ClassPath.has("jakarta.validation.Validator");

  private static final ErrorResponseContent TRUNCATED =
      new ErrorResponseContent(
          null,
          null,
          null,
          null,
          Collections.<String, @Nullable Object>singletonMap(Members.TRUNCATED, true),
          null,
          HttpHeaders.EMPTY);

  @Override
  public int getOrder() {
    return BAD_INPUT - 1;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    RecordedBody body = bodies.find(link, context);
    if (body == null || !Places.isIn(Place.POINTER, body.parameter())) {
      return null;
    }
    Class<?> bodyType = Places.valueType(body.parameter());
    JsonLibrary json =
        input.libraries().readerOf(bodyType, () -> context.header(HttpHeaders.CONTENT_TYPE));
    if (!(json.explain(link, bodyType) instanceof ReadFailure.BadValue)) {
      return null;
    }
    ValidationResults results = input.resultsFor(context);
    UnreadableValueSearch search = new UnreadableValueSearch(body, json, input.maxErrors());
    List<RequestViolation> violations = new ArrayList<>();
    search.run(
        link,
        value -> {
          if (BEAN_VALIDATION && context.handler() instanceof HandlerMethod handler) {
            violations.addAll(
                new BodyValidation(body, handler, search, results, json).validate(value));
          }
        });
    search.found().forEach(bad -> violations.add(input.bodies().violation(bad, json)));
    search.causes().forEach(results::addCause);
    Classification all = violations.isEmpty() ? null : results.classify(violations).ifOutermost();
    return all != null && (body.bytes().isTruncated() || search.isTruncated())
        ? all.with(TRUNCATED)
        : all;
  }
}
