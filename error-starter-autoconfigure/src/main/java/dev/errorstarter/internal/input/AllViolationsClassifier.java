package dev.errorstarter.internal.input;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.json.JsonLibraries;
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
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebInputException;

/** Answers a JSON body that could not be bound with all its wrong types and broken constraints. */
public final class AllViolationsClassifier implements ExceptionClassifier {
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

  private final InputClassifier input;
  private final JsonLibraries libraries;
  private final Constraints constraints;
  private final int maxErrors;
  private final UnreadableJson unreadable = new UnreadableJson();

  public AllViolationsClassifier(
      InputClassifier input, JsonLibraries libraries, Constraints constraints, int maxErrors) {
    this.input = input;
    this.libraries = libraries;
    this.constraints = constraints;
    this.maxErrors = maxErrors;
  }

  @Override
  public int getOrder() {
    return BAD_INPUT - 1;
  }

  @Override
  public boolean classifiesOnlyBadInput() {
    return true;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    RecordedBody body = bodyOf(link, context);
    if (body == null || !Places.isIn(Place.POINTER, body.parameter())) {
      return null;
    }
    Class<?> bodyType = Places.valueType(body.parameter());
    JsonLibrary json = libraries.readerOf(bodyType, () -> context.header(HttpHeaders.CONTENT_TYPE));
    if (!(json.explain(link, bodyType) instanceof ReadFailure.BadValue)) {
      return null;
    }
    BodyBytes bytes = body.bytes();
    UnreadableValueSearch search =
        new UnreadableValueSearch(body, bytes.toArray(), json, maxErrors);
    // Hibernate Validator gives the violations of one list's elements the same hash code.
    IdentityHashMap<Object, Place> broken = new IdentityHashMap<>();
    search.run(
        link,
        value -> {
          if (BEAN_VALIDATION && context.handler() instanceof HandlerMethod handler) {
            new BodyValidation(body, handler, search, constraints, json)
                .validate(value)
                .forEach(violation -> broken.put(violation, Places.BODY));
          }
        });
    List<RequestViolation> violations =
        new ArrayList<>(input.ofConstraints(broken, context).violations());
    search.found().forEach(bad -> violations.add(unreadable.violation(bad, Places.BODY, json)));
    if (violations.isEmpty()) {
      return null;
    }
    violations.sort(Comparator.comparing(violation -> violation.place().sortKey()));
    Classification all = Classification.of(violations);
    return bytes.isTruncated() || search.isTruncated() ? all.with(TRUNCATED) : all;
  }

  private static @Nullable RecordedBody bodyOf(Throwable link, FailureContext context) {
    if (link instanceof HttpMessageNotReadableException unreadable) {
      try {
        return unreadable.getHttpInputMessage() instanceof RecordedBody body ? body : null;
      } catch (IllegalStateException noMessage) {
        return null;
      }
    }
    return link instanceof ServerWebInputException bad
            && bad.getCause() instanceof DecodingException
            && context.attribute(RecordedBody.ATTRIBUTE) instanceof RecordedBody body
            && bad.getMethodParameter() != null
            && bad.getMethodParameter().getParameterIndex() == body.parameter().getParameterIndex()
        ? body
        : null;
  }
}
