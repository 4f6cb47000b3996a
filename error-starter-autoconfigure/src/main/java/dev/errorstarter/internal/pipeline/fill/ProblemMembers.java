package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.ErrorResponseContent;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.RequestViolation;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/**
 * Makes the members of one problem, and of the problems in its {@code errors}, within the limits.
 */
final class ProblemMembers {
  private final ProblemSettings settings;

  private final ProblemTexts texts;
  private final BoundedValues values;
  private final List<UnfilledText> unfilled = new ArrayList<>();
  private int entriesLeft;

  ProblemMembers(ProblemSettings settings, ProblemTexts texts, BoundedValues values) {
    this.settings = settings;

    this.texts = texts;
    this.values = values;
    this.entriesLeft = settings.maxErrors();
  }

  /** The path is that of the request, or empty for a problem inside another. */
  ProblemDetail of(Decision decided, String path) {
    Decision decision = texts.withSpringMessages(decided, settings.secrets());
    values.sendsInfoOf(decision.chain());
    Chain chain = decision.chain().withDefaultInfo(values);
    ErrorDefinition definition = decision.definition();
    ErrorResponseContent own = decision.classification().errorResponse();
    boolean known = decision.basis() != Decision.Basis.UNKNOWN;
    Map<String, ?> beneath = sendableInfo(chain, known ? decision.index() : -1);
    Map<String, ?> info = known && decision.index() > 0 ? sendableInfo(chain, 0) : beneath;
    Map<String, ?> placeholders = withValuesOfDefaultDetail(beneath, decision);

    ProblemDetail problem = ProblemDetail.forStatus(decision.status());
    problem.setType(own.type() != null ? own.type() : settings.types().of(definition));
    problem.setTitle(values.clip(texts.title(decision, placeholders, values)));
    String detail = texts.detail(decision, placeholders, values);
    problem.setDetail(detail == null || detail.isEmpty() ? null : values.clip(detail));
    if (own.instance() != null || !path.isEmpty()) {
      problem.setInstance(own.instance() != null ? own.instance() : URI.create(path));
    }
    problem.setProperty(Members.CODE, definition.getCode());
    setIf(definition.getErrno() != null, Members.ERRNO, definition.getErrno(), problem);
    Map<String, ?> sent = values.convert(info);
    setIf(!sent.isEmpty(), Members.INFO, sent, problem);
    noteUnfilled(decision, definition.getName());
    List<Object> errors = errors(decision, known ? texts.violations(decision, info) : List.of());
    setIf(!errors.isEmpty(), Members.ERRORS, errors, problem);
    boolean isTransient = decision.isTransient();
    setIf(
        isTransient || Statuses.suggestsRetry(decision.status()),
        Members.TRANSIENT,
        isTransient,
        problem);
    if (!own.extensions().isEmpty() || own.subclass() != null) {
      OwnMembers.addTo(problem, own, values);
    }
    if (decision.isTruncated()) {
      values.markTruncated();
    }
    return problem;
  }

  /** Returns the info from a link down, or none for the index -1. */
  private static Map<String, ?> sendableInfo(Chain chain, int index) {
    if (index < 0) {
      return Collections.emptyMap();
    }
    return chain.sendableInfo(index);
  }

  private static Map<String, ?> withValuesOfDefaultDetail(Map<String, ?> info, Decision decision) {
    Classification.DefaultDetail fallback = decision.classification().defaultDetail();
    if (fallback == null) {
      return info;
    }
    Map<String, @Nullable Object> all = new HashMap<>(info);
    all.putAll(fallback.values());
    return all;
  }

  List<UnfilledText> unfilled() {
    return unfilled;
  }

  /** A shared error lacks its values for another reason, which has an entry of its own. */
  private void noteUnfilled(Decision decision, String code) {
    Link link = decision.link();
    boolean isShared = link != null && link.facts().isShared();
    values
        .takeUnfilled()
        .forEach(
            (name, template) -> {
              if (!isShared) {
                unfilled.add(new UnfilledText(code, name, template));
              }
            });
  }

  private static void setIf(
      boolean wanted, String name, @Nullable Object value, ProblemDetail problem) {
    if (wanted) {
      problem.setProperty(name, value);
    }
  }

  private List<Object> errors(Decision decision, List<RequestViolation> violations) {
    int count = violations.size() + decision.nested().size();
    List<Object> errors = new ArrayList<>();
    for (int i = 0; i < count && entriesLeft > 0; i++) {
      entriesLeft--;
      if (i < violations.size()) {
        errors.add(entryOf(violations.get(i)));
        noteUnfilled(decision, violations.get(i).code());
      } else {
        Decision nested = decision.nested().get(i - violations.size());
        errors.add(settings.asSent(Members.of(of(nested, ""))));
      }
    }
    if (errors.size() < count) {
      values.markTruncated();
    }
    return errors;
  }

  private Map<String, @Nullable Object> entryOf(RequestViolation violation) {
    String detail = texts.detail(violation, values);
    Map<String, @Nullable Object> info = values.convert(violation.info());
    // A text under one of Spring's message codes may be there to hide a constraint's pattern.
    if (violation.wording().spring() != null
        && !detail.equals(violation.detail())
        && info.get("regexp") instanceof String pattern
        && !detail.contains(pattern)) {
      info.remove("regexp");
    }
    return violation.toEntry(detail, info, values::clip);
  }
}
