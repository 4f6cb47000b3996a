package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Internals;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.ProblemCustomizer;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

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
                source -> Optional.ofNullable(source.find(decision.context()))));
    FailedRequestView request =
        new FailedRequestView(decision, new HttpHeaders(), secondaryFailures);
    ProblemTexts texts = new ProblemTexts(registry, translations, request);
    Map<String, @Nullable Object> members;
    List<UnfilledText> unfilled = List.of();
    try {
      ProblemHeaders.collect(decision, request.headers());
      URI instance = decision.classification().errorResponse().instance();
      ProblemMembers maker = new ProblemMembers(settings, texts, bounded);
      members = maker.of(decision, instance != null ? instance.toASCIIString() : request.getPath());
      unfilled = maker.unfilled();
      ids.addTo(members);
      addBugsUrlAndDebug(decision, members);
      if (bounded.isTruncated()) {
        members.put(Members.TRUNCATED, true);
      }
      if (Statuses.isError(decision.status())
          && decision.role() != Classification.Role.CLIENT_DISCONNECTED) {
        Customization custom = new Customization(members, ids);
        int room = 2 * settings.maxBodyBytes();
        secondaryFailures.callEach(
            "customizer",
            customizers,
            one ->
                custom.apply(
                    one,
                    request.about(custom.members()),
                    new BoundedValues(values, room, secondaryFailures)));
        members = custom.members();
      }
    } catch (Throwable failure) {
      secondaryFailures.add("Making the problem failed", failure);
      members = minimalMembers(decision);
      ids.addTo(members);
    }
    HttpHeaders checked = ProblemHeaders.checked(request.headers(), secondaryFailures);
    return new Problem(
        decision,
        Collections.unmodifiableMap(members),
        Statuses.isError(decision.status()) ? texts.withLanguage(checked) : checked,
        ids.errorId(),
        ids.traceId(),
        secondaryFailures.toList(),
        unfilled,
        null);
  }

  private void addBugsUrlAndDebug(Decision decision, Map<String, @Nullable Object> members) {
    if (decision.basis() == Decision.Basis.UNKNOWN) {
      Internals.get()
          .findBugsUrl(decision.thrown(), registry)
          .ifPresent(url -> members.put(Members.BUGS_URL, url));
    }
    if (settings.debug()) {
      members.put(Members.DEBUG, debug(decision.chain()));
    }
  }

  /** Returns the least that a problem needs, without calling any code of the app. */
  private Map<String, @Nullable Object> minimalMembers(Decision decision) {
    Map<String, @Nullable Object> members = new Members.Envelope();
    members.put(Members.TYPE, settings.types().of(decision.definition()).toASCIIString());
    members.put(Members.TITLE, Statuses.title(decision.status()));
    members.put(Members.STATUS, decision.status());
    members.put(Members.CODE, decision.definition().getCode());
    return members;
  }

  private List<Object> debug(Chain chain) {
    List<Object> links = new ArrayList<>();
    for (PrintedLink printed : new MaskedMessages(settings.secrets(), inputQuoting).of(chain)) {
      Map<String, @Nullable Object> entry = new Members.Envelope();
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
