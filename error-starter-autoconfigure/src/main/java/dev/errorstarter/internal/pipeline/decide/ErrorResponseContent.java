package dev.errorstarter.internal.pipeline.decide;

import java.net.URI;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;

/**
 * The parts of a problem that an exception has of its own, as Spring's {@code ErrorResponse} does.
 * They win over those of the definition.
 *
 * @param subclass a subclass of ProblemDetail, whose own properties are extensions too
 */
public record ErrorResponseContent(
    @Nullable URI type,
    @Nullable String title,
    @Nullable String detail,
    @Nullable URI instance,
    Map<String, @Nullable Object> extensions,
    @Nullable ProblemDetail subclass,
    HttpHeaders headers) {
  public static final ErrorResponseContent NONE = of(null, HttpHeaders.EMPTY);

  public static ErrorResponseContent of(@Nullable String detail, HttpHeaders headers) {
    return new ErrorResponseContent(
        null, null, detail, null, Collections.emptyMap(), null, headers);
  }
}
