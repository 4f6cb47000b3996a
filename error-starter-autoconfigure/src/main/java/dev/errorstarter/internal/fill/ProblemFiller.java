package dev.errorstarter.internal.fill;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.decide.Decision;
import dev.errorstarter.internal.decide.Faults;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.ProblemCustomizer;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Fills in a problem from a decision. Every value that it puts there is plain and masked. */
public record ProblemFiller(
    ErrorRegistry registry,
    ProblemSettings settings,
    ValueMapper values,
    Translations translations,
    TraceIds traces,
    List<ProblemCustomizer> customizers) {
  private static final int DEBUG_FRAMES = 50;

  /** Never throws: what fails on the way is among the problem's faults. */
  public Problem fill(Decision decision) {
    Faults faults = new Faults(decision.faults());
    ProblemIds ids =
        new ProblemIds(
            faults.ask("tracer", List.of(traces), source -> source.find(decision.context())));
    FailedRequestView request = new FailedRequestView(decision, new HttpHeaders(), faults);
    ProblemTexts texts = new ProblemTexts(registry, translations, request);
    Map<String, @Nullable Object> members;
    try {
      ProblemHeaders.collect(decision, request.headers());
      BoundedValues bounded = new BoundedValues(values, settings.maxBodyBytes(), faults);
      URI instance = decision.meaning().own().instance();
      members =
          new MemberFilling(settings, texts, bounded)
              .of(decision, instance != null ? instance.toASCIIString() : request.getPath());
      ids.addTo(members);
      addHelp(decision, members);
      if (bounded.isTruncated()) {
        members.put(Members.TRUNCATED, true);
      }
      if (Statuses.isError(decision.status()) && decision.role() != Meaning.Role.CLIENT_LEFT) {
        Customization custom = new Customization(members, ids);
        int room = 2 * settings.maxBodyBytes();
        faults.tell(
            "customizer",
            customizers,
            one -> custom.apply(one, request, new BoundedValues(values, room, faults)));
        members = custom.members();
      }
    } catch (Throwable fault) {
      faults.add("Making the problem failed", fault);
      members = bare(decision);
      ids.addTo(members);
    }
    HttpHeaders checked = ProblemHeaders.checked(request.headers(), faults);
    return new Problem(
        decision,
        Collections.unmodifiableMap(members),
        Statuses.isError(decision.status()) ? texts.withLanguage(checked) : checked,
        ids.errorId(),
        ids.traceId(),
        faults.toList());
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
    members.put(Members.TYPE, settings.types().of(decision.definition()).toASCIIString());
    members.put(Members.TITLE, Statuses.title(decision.status()));
    members.put(Members.STATUS, decision.status());
    members.put(Members.CODE, decision.definition().getCode());
    return members;
  }

  private List<Object> debug(Chain chain) {
    List<Object> links = new ArrayList<>();
    for (PrintedLink printed : new MaskedMessages(settings.secrets()).of(chain)) {
      Map<String, @Nullable Object> entry = new Members.Envelope();
      entry.put("exception", printed.error().getClass().getName());
      entry.put("message", SafeText.clip(printed.message(), settings.maxBodyBytes() / 16));
      entry.put("stack", printed.frames().limit(DEBUG_FRAMES).toList());
      links.add(entry);
      if (printed.link().seals()) {
        break;
      }
    }
    return links;
  }
}
