package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.Violation;
import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.UriReferences;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.FailedRequest;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;

/** What the app's customizers, renderers and listeners see of a failure. */
public record FailedRequestView(
    Decision decision,
    HttpHeaders headers,
    SecondaryFailures secondaryFailures,
    @Nullable ProblemDetail problem)
    implements FailedRequest {

  /** Creates the view of a request whose problem is still to be made. */
  FailedRequestView(Decision decision, HttpHeaders headers, SecondaryFailures secondaryFailures) {
    this(decision, headers, secondaryFailures, null);
  }

  /**
   * Creates the view of a finished problem. It has a copy of the headers, so changes go nowhere.
   */
  public FailedRequestView(Problem problem, SecondaryFailures secondaryFailures) {
    this(
        problem.decision(),
        HttpHeaders.copyOf(problem.headers()),
        secondaryFailures,
        problem.body());
  }

  FailedRequestView about(ProblemDetail made) {
    return new FailedRequestView(decision, headers, secondaryFailures, made);
  }

  Languages languages() {
    try {
      return decision.context().languages();
    } catch (Throwable failure) {
      secondaryFailures.add("The locale resolver failed", failure);
      return Languages.NONE;
    }
  }

  @Override
  public Throwable getError() {
    return decision.thrown();
  }

  @Override
  public Throwable getDecidingError() {
    return decision.source();
  }

  @Override
  public List<Violation> getViolations() {
    return problem != null
        ? ListedViolations.of(Members.of(problem), decision.violations())
        : List.of();
  }

  @Override
  public boolean isDeclared() {
    return decision.isDeclared();
  }

  @Override
  public boolean isExpected() {
    return decision.isExpected();
  }

  @Override
  public String getMethod() {
    return SafeText.clip(requireNonNullElse(decision.context().method(), ""), 32);
  }

  @Override
  public String getPath() {
    return UriReferences.ofPath(requireNonNullElse(decision.context().path(), ""));
  }

  @Override
  public Locale getLocale() {
    return languages().first();
  }

  @Override
  public @Nullable String getHeader(String name) {
    return decision.context().header(name);
  }

  @Override
  public HttpHeaders getResponseHeaders() {
    return headers;
  }
}
