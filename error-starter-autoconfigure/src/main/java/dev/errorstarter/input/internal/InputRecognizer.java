package dev.errorstarter.input.internal;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.Codes;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.json.ReadFailure;
import dev.errorstarter.problem.internal.Exchange;
import dev.errorstarter.problem.internal.Languages;
import dev.errorstarter.problem.internal.Recognizer;
import dev.errorstarter.problem.internal.Translations;
import dev.errorstarter.problem.internal.Verdict;
import dev.errorstarter.problem.internal.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindException;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ServerWebInputException;

/** Knows the exceptions that come from reading this request, on both web stacks. */
public final class InputRecognizer implements Recognizer {

  private static final boolean SERVLET =
      ClassUtils.isPresent(
          "jakarta.servlet.ServletException", InputRecognizer.class.getClassLoader());

  private final Findings findings;
  private final JsonLibraries libraries;
  private final Constraints constraints;
  private final UnreadableJson json;
  private final int maxErrors;

  public InputRecognizer(
      JsonLibraries libraries, Translations translations, Constraints constraints, int maxErrors) {
    this.findings = new Findings(translations);
    this.libraries = libraries;
    this.constraints = constraints;
    this.json = new UnreadableJson(findings);
    this.maxErrors = maxErrors;
  }

  @Override
  public @Nullable Verdict recognize(Throwable link, Exchange exchange) {
    List<Throwable> wrapped = new ArrayList<>();
    List<Finding> found = invalidValues(link, exchange, wrapped);
    if (found.isEmpty()) {
      return unreadableBody(link, exchange);
    }
    Verdict verdict = invalid(found, exchange);
    verdict.wrapped = wrapped.subList(0, Math.min(wrapped.size(), maxErrors));
    return verdict;
  }

  private List<Finding> invalidValues(Throwable link, Exchange exchange, List<Throwable> wrapped) {
    Object routedTo = exchange.handler();
    ValidationResults results =
        new ValidationResults(
            new Places(libraries, exchange.header(HttpHeaders.CONTENT_TYPE)),
            findings,
            constraints);
    HandlerMethod handler = routedTo instanceof HandlerMethod method ? method : null;
    if (link instanceof MethodArgumentNotValidException invalid) {
      return results.ofBinding(invalid.getBindingResult(), invalid.getParameter(), wrapped);
    } else if (link instanceof WebExchangeBindException invalid) {
      return results.ofBinding(invalid.getBindingResult(), invalid.getMethodParameter(), wrapped);
    } else if (link instanceof BindException invalid && routedTo != null && handler == null) {
      // What ServerRequest.bind() throws in a functional route.
      return results.ofBinding(invalid.getBindingResult(), null, wrapped);
    } else if (link instanceof BindException invalid && handler != null) {
      MethodParameter parameter = validatedInto(invalid, handler);
      return parameter != null
          ? results.ofBinding(invalid.getBindingResult(), parameter, wrapped)
          : List.of();
    } else if (link instanceof MethodValidationResult invalid) {
      boolean ofHandler = handler != null && isHandler(invalid, handler);
      return !invalid.isForReturnValue()
              && (ofHandler || link instanceof HandlerMethodValidationException)
          ? results.ofMethod(invalid, ofHandler ? handler : null)
          : List.of();
    }
    Finding single = singleValue(link);
    return single != null
        ? List.of(single)
        : handler != null ? results.ofProxy(link, handler) : List.of();
  }

  /** Returns the parameter whose result the handler took as an argument, and threw. */
  private static @Nullable MethodParameter validatedInto(
      BindException invalid, HandlerMethod handler) {
    MethodParameter[] parameters = handler.getMethodParameters();
    for (int i = 1; i < parameters.length; i++) {
      if (parameters[i].getParameterType().isInstance(invalid.getBindingResult())
          && parameters[i - 1].getParameterType().isInstance(invalid.getTarget())) {
        return parameters[i - 1];
      }
    }
    return null;
  }

  private static boolean isHandler(MethodValidationResult invalid, HandlerMethod handler) {
    return handler.getBeanType().isInstance(invalid.getTarget())
        && handler.getMethod().getName().equals(invalid.getMethod().getName())
        && handler.getMethod().getParameterCount() == invalid.getMethod().getParameterCount();
  }

  private @Nullable Finding singleValue(Throwable link) {
    if (link instanceof MethodArgumentTypeMismatchException mismatch) {
      return findings.mismatch(
          Places.named(mismatch.getParameter(), mismatch.getName()),
          expected(mismatch, mismatch.getParameter()),
          null);
    } else if (link
        instanceof org.springframework.web.server.MissingRequestValueException missing) {
      MethodParameter parameter = missing.getMethodParameter();
      return parameter != null
              && Places.of(parameter) == null
              && missing.getLabel().endsWith("attribute")
          ? null
          : findings.required(
              parameter != null
                  ? Places.named(parameter, missing.getName())
                  : Place.of(Violation.PARAMETER, missing.getName()));
    } else if (link instanceof ServerWebInputException bad
        && bad.getMethodParameter() != null
        && bad.getCause() instanceof TypeMismatchException mismatch) {
      Place place =
          Places.named(
              bad.getMethodParameter(), requireNonNullElse(mismatch.getPropertyName(), ""));
      return findings.mismatch(place, expected(mismatch, bad.getMethodParameter()), null);
    }
    Place unbound = BindingFailures.placeOf(link);
    if (unbound != null) {
      return findings.mismatch(unbound, null, null);
    }
    Place missing = SERVLET ? MissingValues.placeOf(link) : null;
    return missing != null ? findings.required(missing) : null;
  }

  /** For a list or an Optional, it is the conversion of the element that failed. */
  private static @Nullable String expected(
      TypeMismatchException mismatch, MethodParameter parameter) {
    Class<?> type =
        ResolvableType.forMethodParameter(parameter).asCollection().getGeneric().resolve();
    type = type != null ? type : mismatch.getRequiredType();
    for (Throwable link : Errors.getChain(mismatch)) {
      if (link instanceof ConversionFailedException failed) {
        TypeDescriptor element =
            failed.getTargetType().isCollection()
                ? failed.getTargetType().getElementTypeDescriptor()
                : null;
        type = (element != null ? element : failed.getTargetType()).getType();
      }
    }
    return Expectations.ofText(type);
  }

  private @Nullable Verdict unreadableBody(Throwable link, Exchange exchange) {
    int status = BodyFailures.statusOf(link, exchange);
    if (status != 400) {
      return status != 0 ? Verdict.of(status, Verdict.Role.WRAPPER) : null;
    }
    JsonLibrary library = libraries.readerOf(Map.class, exchange.header(HttpHeaders.CONTENT_TYPE));
    ReadFailure failure = library.explain(link);
    MethodParameter parameter =
        link instanceof ServerWebInputException bad ? bad.getMethodParameter() : null;
    if (failure instanceof ReadFailure.BadValue bad) {
      return invalid(List.of(json.finding(bad, parameter, library)), exchange);
    }
    Verdict verdict = new Verdict(Codes.MALFORMED_BODY, 0);
    verdict.role = Verdict.Role.WRAPPER;
    if (failure instanceof ReadFailure.Broken broken) {
      UnreadableJson.locate(broken, verdict, exchange.header(HttpHeaders.CONTENT_TYPE));
    } else if (BodyFailures.isMissing(link)) {
      verdict.defaultDetail = "The request body is missing.";
    }
    return verdict;
  }

  /** Validators report in any order; the same request must always get the same answer. */
  private Verdict invalid(List<Finding> found, Exchange exchange) {
    NavigableMap<String, Finding> sorted = new TreeMap<>();
    boolean truncated = false;
    for (Finding finding : found) {
      sorted.putIfAbsent(
          finding.place().sortKey() + "\0" + finding.code() + "\0" + finding.message(), finding);
      if (sorted.size() > maxErrors) {
        truncated = true;
        sorted.pollLastEntry();
      }
    }
    Verdict verdict = new Verdict(Codes.VALIDATION_FAILED, 0);
    verdict.role = Verdict.Role.WRAPPER;
    verdict.truncated = truncated;
    List<Violation> violations = new ArrayList<>();
    Languages languages = exchange.languages();
    for (Finding finding : sorted.values()) {
      Place place = finding.place();
      Translations.Text detail = word(finding, languages, verdict);
      String inside = place.inside().isEmpty() ? "" : place.inside() + ": ";
      violations.add(
          new Violation(
              place.member(),
              place.name(),
              finding.code(),
              inside + detail.value(),
              detail.language()));
    }
    verdict.violations = violations;
    return verdict;
  }

  private static Translations.Text word(Finding finding, Languages languages, Verdict verdict) {
    try {
      return finding.detail().apply(languages);
    } catch (Throwable fault) {
      verdict.fault = fault;
      return new Translations.Text(finding.message(), null);
    }
  }
}
