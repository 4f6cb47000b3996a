package dev.errorstarter.problem.internal;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.Access;
import dev.errorstarter.internal.Chain;
import dev.errorstarter.internal.Link;
import dev.errorstarter.internal.Safe;
import dev.errorstarter.internal.Statuses;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** Fills in a problem from a decision. Every value that it puts there is plain and masked. */
final class ProblemFactory {

  private static final int DEBUG_FRAMES = 50;

  private final ErrorRegistry registry;
  private final ProblemSettings settings;
  private final ValueMapper values;
  private final ProblemTypes types;
  private final Wording wording;

  ProblemFactory(
      ErrorRegistry registry,
      ProblemSettings settings,
      ValueMapper values,
      Translations translations) {
    this.registry = registry;
    this.settings = settings;
    this.values = values;
    this.types = new ProblemTypes(settings.typeBase());
    this.wording = new Wording(registry, translations);
  }

  ProblemDetail create(Failure failure) {
    Decision decision = failure.decision();
    Allowance allowance = new Allowance(values, settings.maxBodyBytes(), failure);
    ProblemDetail problem = create(decision, failure, allowance, new int[] {settings.maxErrors()});
    Verdict verdict = decision.verdict();
    if (verdict != null && verdict.instance != null) {
      problem.setInstance(verdict.instance);
    } else if (!failure.getPath().isEmpty()) {
      problem.setInstance(URI.create(failure.getPath()));
    }
    identify(problem, failure);
    if (decision.basis() == Decision.Basis.UNKNOWN) {
      Access.core()
          .bugsUrlOf(registry, failure.getError())
          .ifPresent(url -> problem.setProperty(Members.BUGS_URL, url));
    }
    if (settings.debug()) {
      problem.setProperty(Members.DEBUG, debug(decision.chain()));
    }
    if (allowance.isTruncated()) {
      problem.setProperty(Members.TRUNCATED, true);
    }
    return problem;
  }

  /** Returns a problem that needs nothing from the app, for when filling one in has failed. */
  ProblemDetail bare(Failure failure) {
    Decision decision = failure.decision();
    ProblemDetail problem = ProblemDetail.forStatus(decision.status());
    problem.setType(types.of(decision.definition()));
    problem.setTitle(Statuses.title(decision.status()));
    problem.setProperty(Members.CODE, decision.definition().getCode());
    identify(problem, failure);
    return problem;
  }

  /** Adds the ids that lead to the log entry and the trace. */
  static void identify(ProblemDetail problem, Failure failure) {
    if (problem.getStatus() >= 500) {
      if (failure.errorId == null) {
        // An id only has to be unique, and a secure generator would block under a flood.
        ThreadLocalRandom random = ThreadLocalRandom.current();
        failure.errorId =
            new UUID(
                    (random.nextLong() & ~0xF000L) | 0x4000L,
                    (random.nextLong() >>> 2) | Long.MIN_VALUE)
                .toString();
      }
      problem.setProperty(Members.ERROR_ID, failure.errorId);
    }
    if (failure.traceId != null) {
      problem.setProperty(Members.TRACE_ID, failure.traceId);
    }
  }

  private ProblemDetail create(
      Decision decision, Failure failure, Allowance allowance, int[] entriesLeft) {
    Chain chain = decision.chain().fill(allowance);
    ErrorDefinition definition = decision.definition();
    Verdict verdict = decision.verdict();
    boolean known = decision.basis() != Decision.Basis.UNKNOWN;
    Map<String, @Nullable Object> placeholders =
        known
            ? chain.sendableInfo(decision.index())
            : Collections.<String, @Nullable Object>emptyMap();
    Map<String, @Nullable Object> info =
        known && decision.index() > 0 ? chain.sendableInfo(0) : placeholders;
    if (verdict != null && !verdict.values.isEmpty()) {
      placeholders = new HashMap<>(placeholders);
      placeholders.putAll(verdict.values);
    }

    ProblemDetail problem = ProblemDetail.forStatus(decision.status());
    problem.setType(verdict != null && verdict.type != null ? verdict.type : types.of(definition));
    problem.setTitle(allowance.clip(wording.title(decision, placeholders, allowance, failure)));
    String detail = wording.detail(decision, placeholders, allowance, failure);
    problem.setDetail(detail == null || detail.isEmpty() ? null : allowance.clip(detail));
    problem.setProperty(
        Members.CODE,
        verdict != null && verdict.extensions.get(Members.CODE) instanceof String own
            ? own
            : definition.getCode());
    if (definition.getErrno() != null) {
      problem.setProperty(Members.ERRNO, definition.getErrno());
    }
    Map<String, @Nullable Object> sent = info.isEmpty() ? info : allowance.convert(info);
    if (!sent.isEmpty()) {
      problem.setProperty(Members.INFO, sent);
    }
    List<Object> errors = errors(decision, failure, allowance, entriesLeft);
    if (!errors.isEmpty()) {
      problem.setProperty(Members.ERRORS, errors);
    }
    if (decision.isTransient()) {
      problem.setProperty(Members.TRANSIENT, true);
    }
    if (verdict != null) {
      extend(problem, verdict, allowance);
    }
    if (decision.isTruncated()) {
      allowance.markTruncated();
    }
    return problem;
  }

  private List<Object> errors(
      Decision decision, Failure failure, Allowance allowance, int[] entriesLeft) {
    List<Violation> violations = decision.violations();
    int count = violations.size() + decision.members().size();
    if (count == 0) {
      return List.of();
    }
    List<Object> errors = new ArrayList<>();
    for (int i = 0; i < count && entriesLeft[0] > 0; i++) {
      entriesLeft[0]--;
      errors.add(
          violations.isEmpty()
              ? Members.of(
                  create(decision.members().get(i), failure, allowance, entriesLeft),
                  settings.flattenInfo())
              : entry(violations.get(i), failure, allowance));
    }
    if (errors.size() < count) {
      allowance.markTruncated();
    }
    return errors;
  }

  private static Object entry(Violation violation, Failure failure, Allowance allowance) {

    if (violation.language() != null) {
      failure.language = violation.language();
    }
    return violation.members(allowance::clip);
  }

  /** Keeps the extensions of one of Spring's errors. */
  private static void extend(ProblemDetail problem, Verdict verdict, Allowance allowance) {
    if (verdict.extensions.isEmpty() && verdict.body == null) {
      return;
    }
    Map<String, @Nullable Object> extensions = allowance.convert(verdict.extensions);
    if (verdict.body != null
        && allowance.convert(Map.of("body", verdict.body)).get("body")
            instanceof Map<?, ?> fields) {
      fields.forEach((key, value) -> extensions.putIfAbsent(key.toString(), value));
      // A mapper without Spring's mix-in nests the extensions that are taken already.
      extensions.remove("properties", fields.get("properties"));
    }
    Map<String, Object> members = requireNonNull(problem.getProperties());
    extensions.forEach(
        (name, value) -> {
          if (name.equals(Members.INFO)
              && value instanceof Map<?, ?> more
              && members.get(name) instanceof Map<?, ?> info) {
            Map<Object, @Nullable Object> both = new LinkedHashMap<>(more);
            both.putAll(info);
            members.put(name, both);
          } else if (value != null && !Members.STANDARD.contains(name)) {
            members.putIfAbsent(name, value);
          }
        });
  }

  private List<Object> debug(Chain chain) {
    List<String> messages = new MaskedMessages(settings.secrets()).of(chain);
    List<Object> links = new ArrayList<>();
    for (Link link : chain.links()) {
      Map<String, @Nullable Object> entry = new Members.Envelope();
      entry.put("exception", link.error.getClass().getName());
      entry.put("message", Safe.clip(messages.get(links.size()), settings.maxBodyBytes() / 16));
      entry.put(
          "stack",
          Arrays.stream(Safe.stack(link.error)).limit(DEBUG_FRAMES).map(String::valueOf).toList());
      links.add(entry);
      if (link.seals()) {
        break;
      }
    }
    return links;
  }
}
