package dev.errorstarter.problem.internal;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.Chain;
import dev.errorstarter.internal.Statuses;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.util.ClassUtils;

/**
 * The one path from a throwable to a response: decide, fill in, customize, encode, report. No
 * method throws: whatever fails on the way is logged beside the failure itself.
 */
public final class ProblemPipeline {

  private static final Logger LOG = LoggerFactory.getLogger(ProblemPipeline.class);
  private static final boolean XML_INSTALLED =
      Stream.of("tools.jackson", "com.fasterxml.jackson")
          .anyMatch(
              jackson ->
                  ClassUtils.isPresent(
                      jackson + ".dataformat.xml.XmlMapper",
                      ProblemPipeline.class.getClassLoader()));

  /** The beans that take part, each list in order. */
  public record Parts(
      List<ErrorMapper> mappers,
      List<Recognizer> recognizers,
      List<ProblemCustomizer> customizers,
      List<Reporter> reporters) {}

  private final ProblemSettings settings;
  private final Decider decider;
  private final ProblemFactory factory;
  private final Customizers customizers;
  private final List<Reporter> reporters;
  private final boolean translated;

  public ProblemPipeline(
      ErrorRegistry registry,
      ProblemSettings settings,
      ValueMapper values,
      Translations translations,
      Parts parts) {
    List<Recognizer> recognizers = new ArrayList<>(parts.recognizers);
    recognizers.add(0, new NamedRecognizer());
    recognizers.add(new SpringRecognizer(translations));
    this.settings = settings;
    this.decider = new Decider(registry, parts.mappers, recognizers, settings.maxLinks());
    this.factory = new ProblemFactory(registry, settings, values, translations);
    this.customizers = new Customizers(parts.customizers, values, settings.maxBodyBytes());
    this.reporters = parts.reporters;
    this.translated = !translations.isEmpty();
  }

  /** Returns the error for a bare status. What a server or a filter says with it is for the log. */
  public static Throwable errorFor(
      int status, @Nullable String message, @Nullable Throwable cause) {
    if (cause != null && (status == 500 || !Statuses.isError(status))) {
      return cause;
    }
    ErrorWithStatusCode error = new ErrorWithStatusCode(status, null).withHiddenCause(cause);
    return message == null || message.isEmpty() ? error : error.withPrivateInfo("reason", message);
  }

  /** Works out what the error means. Nothing is reported yet. */
  public Failure decide(Throwable error, Exchange exchange) {
    Failure failure = new Failure(error, exchange);
    try {
      failure.decision = decider.decide(error, failure);
    } catch (Throwable fault) {
      failure.addFault("Reading the error failed", fault);
      failure.decision = decider.unknown(new Chain(error, 1));
    }
    return failure;
  }

  /** Makes the response and reports the failure. Call it once for each. */
  public Answer answer(Failure failure) {
    boolean clientLeft = failure.role() == Verdict.Role.CLIENT_LEFT;
    int status = failure.decision().status();
    if (!Statuses.isError(status)) {
      ResponseHeaders.collect(failure);
      return new Answer(
          status,
          ResponseHeaders.checked(failure),
          null,
          new byte[0],
          Collections.emptyMap(),
          Preference.JSON);
    }
    for (Reporter reporter : reporters) {
      try {
        reporter.prepare(failure);
      } catch (Throwable fault) {
        failure.addFault("Preparing the report failed", fault);
      }
    }
    ProblemDetail problem;
    Answer answer;
    try {
      ResponseHeaders.collect(failure);
      problem = factory.create(failure);
      problem = clientLeft ? problem : customizers.apply(problem, failure);
      answer = encode(problem, failure, Preference.of(failure.getHeader(HttpHeaders.ACCEPT)));
    } catch (Throwable fault) {
      failure.addFault("Making the problem failed", fault);
      problem = factory.bare(failure);
      answer = encode(problem, failure, Preference.JSON);
    }
    report(problem, failure, clientLeft);
    return answer;
  }

  private Answer encode(ProblemDetail problem, Failure failure, Preference preference) {
    if (failure.language != null
        && !failure.getResponseHeaders().containsHeader(HttpHeaders.CONTENT_LANGUAGE)) {
      failure
          .getResponseHeaders()
          .set(HttpHeaders.CONTENT_LANGUAGE, failure.language.toLanguageTag());
    }
    Verdict verdict = failure.decision().verdict();
    if (translated || (verdict != null && !verdict.violations.isEmpty())) {
      failure.getResponseHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    }
    if (XML_INSTALLED || preference == Preference.HTML) {
      failure.getResponseHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT);
    }
    boolean xml = XML_INSTALLED && preference == Preference.XML;
    Map<String, @Nullable Object> members = Members.of(problem, settings.flattenInfo());
    byte[] body =
        BodyLimit.encode(
            members, xml ? XmlEncoder::encode : JsonEncoder::encode, settings.maxBodyBytes());
    String contentType =
        xml ? MediaType.APPLICATION_PROBLEM_XML_VALUE : MediaType.APPLICATION_PROBLEM_JSON_VALUE;
    return new Answer(
        problem.getStatus(),
        ResponseHeaders.checked(failure),
        contentType,
        body,
        members,
        preference);
  }

  private void report(ProblemDetail problem, Failure failure, boolean clientLeft) {
    for (int i = 0; i < reporters.size(); i++) {
      try {
        if (clientLeft) {
          reporters.get(i).clientLeft(failure);
        } else {
          reporters.get(i).report(problem, failure);
        }
      } catch (Throwable fault) {
        failure.addFault("Reporting the failure failed", fault);
        if (i == reporters.size() - 1) {
          // The log comes last, so nothing else would tell of this.
          LOG.error(
              "Logging a {} failed with a {} (errorId={})",
              failure.getError().getClass().getName(),
              fault.getClass().getName(),
              failure.errorId);
        }
      }
    }
  }
}
