package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Internals;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;

/** Fills in a problem from a decision. Every value that it puts there is plain and masked. */
public record ProblemFiller(
    ErrorRegistry registry,
    ProblemSettings settings,
    ValueMapper values,
    InputQuotingExceptions inputQuoting,
    Translations translations,
    TraceIds traces,
    List<ProblemCustomizer> customizers) {
  private static final int DEBUG_FRAMES = 50;

  /** Never throws: what fails on the way is among the problem's secondary failures. */
  public Problem fill(Decision decided) {
    SecondaryFailures secondaryFailures = new SecondaryFailures(decided.secondaryFailures());
    BoundedValues bounded = new BoundedValues(values, settings.maxBodyBytes(), secondaryFailures);
    Decision decision = ExceptionValues.addTo(decided, inputQuoting, bounded, secondaryFailures);
    ProblemIds ids =
        new ProblemIds(
            secondaryFailures.firstResult(
                "tracer",
                List.of(traces),
                source -> Optional.ofNullable(source.find(decision.context()))),
            decision.context().hasClient());
    FailedRequestView request =
        new FailedRequestView(decision, new HttpHeaders(), secondaryFailures);
    ProblemTexts texts = new ProblemTexts(registry, translations, request);
    ProblemDetail problem;
    List<UnfilledText> unfilled = List.of();
    try {
      ProblemHeaders.collect(decision, request.headers());
      ProblemMembers members = new ProblemMembers(settings, texts, bounded);
      problem = members.of(decision, request.getPath());
      unfilled = members.unfilled();
      ids.keepThoseOf(problem);
      ids.addTo(problem);
      addBugsUrlAndDebug(decision, problem);
      noteTruncation(bounded, problem);
      if (!customizers.isEmpty() && decision.getsBody()) {
        customize(problem, request.about(problem));
        ids.addTo(problem);
      }
      problem = BodyLimit.apply(problem, settings.maxBodyBytes());
    } catch (Throwable failure) {
      secondaryFailures.add("Making the problem failed", failure);
      problem = minimalProblem(decision);
      ids = new ProblemIds(ids.traceId(), decision.context().hasClient());
      ids.addTo(problem);
    }
    if (Statuses.isError(decision.status())) {
      texts.addLanguageTo(request.headers());
    }
    return new Problem(
        decision,
        problem,
        request.headers(),
        ids.errorId(),
        ids.traceId(),
        secondaryFailures.toList(),
        unfilled,
        null);
  }

  private void customize(ProblemDetail problem, FailedRequestView request) {
    Customization customization = new Customization(problem);
    SecondaryFailures failures = request.secondaryFailures();
    failures.callEach(
        "customizer", customizers, customizer -> customization.apply(customizer, request));
    // The room is generous, since the limit of the whole body keeps more of a value than this
    // would.
    BoundedValues added = new BoundedValues(values, 2 * settings.maxBodyBytes(), failures);
    customization.maskAdditions(added);
    noteTruncation(added, problem);
  }

  private static void noteTruncation(BoundedValues values, ProblemDetail problem) {
    if (values.isTruncated()) {
      problem.setProperty(Members.TRUNCATED, true);
    }
  }

  private void addBugsUrlAndDebug(Decision decision, ProblemDetail problem) {
    if (decision.basis() == Decision.Basis.UNKNOWN) {
      Internals.get()
          .findBugsUrl(decision.thrown(), registry)
          .ifPresent(url -> problem.setProperty(Members.BUGS_URL, url));
    }
    if (settings.debug()) {
      problem.setProperty(Members.DEBUG, debug(decision.chain()));
    }
  }

  /** Returns the least that a problem needs, without calling any code of the app. */
  private ProblemDetail minimalProblem(Decision decision) {
    ProblemDetail problem = ProblemDetail.forStatus(decision.status());
    problem.setType(settings.types().of(decision.definition()));
    problem.setTitle(Statuses.title(decision.status()));
    problem.setProperty(Members.CODE, decision.definition().getCode());
    return problem;
  }

  private List<Object> debug(Chain chain) {
    List<Object> links = new ArrayList<>();
    for (PrintedLink printed : new MaskedMessages(settings.secrets(), inputQuoting).of(chain)) {
      Map<String, @Nullable Object> entry = new LinkedHashMap<>();
      entry.put("exception", printed.error().getClass().getName());
      entry.put("message", SafeText.clip(printed.message(), settings.maxBodyBytes() / 16));
      entry.put("stack", printed.frames().limit(DEBUG_FRAMES).toList());
      links.add(entry);
      if (printed.link().hidesCauses()) {
        break;
      }
    }
    return links;
  }
}
