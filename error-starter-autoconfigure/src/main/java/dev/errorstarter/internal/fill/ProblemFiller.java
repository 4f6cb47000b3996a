package dev.errorstarter.internal.fill;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.decide.Decision;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.Faults;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.ProblemTypes;
import dev.errorstarter.problem.ProblemCustomizer;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Fills in a problem from a decision. Every value that it puts there is plain and masked. */
public final class ProblemFiller {
  private static final int DEBUG_FRAMES = 50;

  private final ErrorRegistry registry;
  private final ProblemSettings settings;
  private final ValueMapper values;
  private final Translations translations;
  private final TraceIds traces;
  private final Customizers customizers;
  private final ProblemTypes types;

  public ProblemFiller(
      ErrorRegistry registry,
      ProblemSettings settings,
      ValueMapper values,
      Translations translations,
      TraceIds traces,
      List<ProblemCustomizer> customizers) {
    this.registry = registry;
    this.settings = settings;
    this.values = values;
    this.translations = translations;
    this.traces = traces;
    this.customizers = new Customizers(customizers, values, settings.maxBodyBytes());
    this.types = new ProblemTypes(settings.typeBase());
  }

  /** Never throws: what fails on the way is among the problem's faults. */
  public Problem fill(Decision decision, FailureContext context) {
    Faults faults = new Faults(decision.faults());
    ProblemIds ids = new ProblemIds(traceId(context, faults));
    HttpHeaders headers = new HttpHeaders();
    ProblemTexts texts = new ProblemTexts(registry, translations, context, faults);
    Map<String, @Nullable Object> members;
    try {
      ProblemHeaders.collect(decision, headers);

      BoundedValues bounded = new BoundedValues(values, settings.maxBodyBytes(), faults);
      members =
          new MemberFilling(settings, types, texts, bounded)
              .of(decision, instance(decision, context));
      ids.addTo(members);
      addHelp(decision, members);
      if (bounded.isTruncated()) {
        members.put(Members.TRUNCATED, true);
      }
      if (Statuses.isError(decision.status()) && decision.role() != Meaning.Role.CLIENT_LEFT) {
        members =
            customizers.apply(
                members, new FailedRequestView(decision, context, headers, faults), ids, faults);
      }
    } catch (Throwable fault) {
      faults.add("Making the problem failed", fault);
      members = bare(decision);
      ids.addTo(members);
    }
    HttpHeaders checked = ProblemHeaders.checked(headers, faults);
    return new Problem(
        decision,
        context,
        Collections.unmodifiableMap(members),
        Statuses.isError(decision.status()) ? texts.withLanguage(decision, checked) : checked,
        ids.errorId(),
        ids.traceId(),
        faults.toList());
  }

  private @Nullable String traceId(FailureContext context, Faults faults) {
    try {
      return traces.find(context);
    } catch (Throwable fault) {
      faults.add("RequestViolation the trace failed", fault);
      return null;
    }
  }

  private static String instance(Decision decision, FailureContext context) {
    URI own = decision.meaning().own().instance();
    return own != null ? own.toASCIIString() : FailedRequestView.pathOf(context);
  }

  private void addHelp(Decision decision, Map<String, @Nullable Object> members) {
    if (decision.basis() == Decision.Basis.UNKNOWN) {
      new Link(decision.thrown())
          .bugsUrlIn(registry)
          .ifPresent(url -> members.put(Members.BUGS_URL, url));
    }
    if (settings.debug()) {
      members.put(Members.DEBUG, debug(decision.chain()));
    }
  }

  /** Needs nothing from the app. */
  private Map<String, @Nullable Object> bare(Decision decision) {
    Map<String, @Nullable Object> members = new Members.Envelope();
    members.put(Members.TYPE, types.of(decision.definition()).toASCIIString());
    members.put(Members.TITLE, Statuses.title(decision.status()));
    members.put(Members.STATUS, decision.status());
    members.put(Members.CODE, decision.definition().getCode());
    return members;
  }

  private List<Object> debug(Chain chain) {
    List<String> messages = new MaskedMessages(settings.secrets()).of(chain);
    List<Object> links = new ArrayList<>();
    for (Link link : chain.links()) {
      Map<String, @Nullable Object> entry = new Members.Envelope();
      entry.put("exception", link.error().getClass().getName());
      entry.put("message", SafeText.clip(messages.get(links.size()), settings.maxBodyBytes() / 16));
      entry.put(
          "stack",
          Arrays.stream(Throwables.stack(link.error()))
              .limit(DEBUG_FRAMES)
              .map(String::valueOf)
              .toList());
      links.add(entry);
      if (link.seals()) {
        break;
      }
    }
    return links;
  }
}
