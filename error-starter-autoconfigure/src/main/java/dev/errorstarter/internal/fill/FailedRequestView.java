package dev.errorstarter.internal.fill;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.decide.Decision;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.Faults;
import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.UriReferences;
import dev.errorstarter.problem.FailedRequest;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** What the app's customizers and listeners see of a failure. */
record FailedRequestView(
    Decision decision, FailureContext context, HttpHeaders headers, Faults faults)
    implements FailedRequest {
  static Languages languagesOf(FailureContext context, Faults faults) {
    try {
      return context.languages();
    } catch (Throwable fault) {
      faults.add("The locale resolver failed", fault);
      return Languages.NONE;
    }
  }

  static String methodOf(FailureContext context) {
    return SafeText.clip(requireNonNullElse(context.method(), ""), 32);
  }

  static String pathOf(FailureContext context) {
    return UriReferences.ofPath(requireNonNullElse(context.path(), ""));
  }

  @Override
  public Throwable getError() {
    return decision.thrown();
  }

  @Override
  public boolean isExpected() {
    return decision.isExpectedIn(context);
  }

  @Override
  public String getMethod() {
    return methodOf(context);
  }

  @Override
  public String getPath() {
    return pathOf(context);
  }

  @Override
  public Locale getLocale() {
    return languagesOf(context, faults).first();
  }

  @Override
  public @Nullable String getHeader(String name) {
    return context.header(name);
  }

  @Override
  public HttpHeaders getResponseHeaders() {
    return headers;
  }
}
