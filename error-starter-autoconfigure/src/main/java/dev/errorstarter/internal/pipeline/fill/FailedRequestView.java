package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.UriReferences;
import dev.errorstarter.problem.FailedRequest;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** What the app's customizers and listeners see of a failure. */
public record FailedRequestView(
    Decision decision, HttpHeaders headers, SecondaryFailures secondaryFailures)
    implements FailedRequest {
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
