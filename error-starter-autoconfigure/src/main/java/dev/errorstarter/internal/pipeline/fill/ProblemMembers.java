package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNullElse;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

  Map<String, @Nullable Object> of(Decision decision, String instance) {
    values.sendsInfoOf(decision.chain());
    Chain chain = decision.chain().withDefaultInfo(values);
    ErrorDefinition definition = decision.definition();
    ErrorResponseContent own = decision.classification().errorResponse();
    boolean known = decision.basis() != Decision.Basis.UNKNOWN;
    Map<String, ?> beneath = sendableInfo(chain, known ? decision.index() : -1);
    Map<String, ?> info = known && decision.index() > 0 ? sendableInfo(chain, 0) : beneath;
    Map<String, ?> placeholders = withValuesOfDefaultDetail(beneath, decision);

    URI type = own.type() != null ? own.type() : settings.types().of(definition);
    Map<String, @Nullable Object> members = new Members.Envelope();
    members.put(Members.TYPE, type.toASCIIString());
    members.put(Members.TITLE, values.clip(texts.title(decision, placeholders, values)));
    members.put(Members.STATUS, decision.status());
    String detail = requireNonNullElse(texts.detail(decision, placeholders, values), "");
    putIf(!detail.isEmpty(), Members.DETAIL, values.clip(detail), members);
    putIf(!instance.isEmpty(), Members.INSTANCE, instance, members);
    Object code = own.extensions().get(Members.CODE);
    members.put(Members.CODE, code instanceof String ? code : definition.getCode());
    putIf(definition.getErrno() != null, Members.ERRNO, definition.getErrno(), members);
    Map<String, ?> sent = values.convert(info);
    putIf(!sent.isEmpty(), Members.INFO, sent, members);
    noteUnfilled(decision);
    List<Object> errors = errors(decision, known ? texts.violations(decision, info) : List.of());
    putIf(!errors.isEmpty(), Members.ERRORS, errors, members);
    boolean isTransient = decision.isTransient();
    putIf(
        isTransient || Statuses.suggestsRetry(decision.status()),
        Members.TRANSIENT,
        isTransient,
        members);
    extend(members, own);
    if (decision.isTruncated()) {
      values.markTruncated();
    }
    return members;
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
  private void noteUnfilled(Decision decision) {
    Link link = decision.link();
    boolean isShared = link != null && link.facts().isShared();
    values
        .takeUnfilled()
        .forEach(
            (name, template) -> {
              if (!isShared) {
                unfilled.add(new UnfilledText(decision.definition().getName(), name, template));
              }
            });
  }

  private static void putIf(
      boolean wanted, String name, @Nullable Object value, Map<String, @Nullable Object> members) {
    if (wanted) {
      members.put(name, value);
    }
  }

  private List<Object> errors(Decision decision, List<RequestViolation> violations) {
    int count = violations.size() + decision.nested().size();
    List<Object> errors = new ArrayList<>();
    for (int i = 0; i < count && entriesLeft > 0; i++) {
      entriesLeft--;
      errors.add(
          i < violations.size()
              ? entryOf(violations.get(i))
              : settings.asSent(of(decision.nested().get(i - violations.size()), "")));
      noteUnfilled(decision);
    }
    if (errors.size() < count) {
      values.markTruncated();
    }
    return errors;
  }

  private Map<String, @Nullable Object> entryOf(RequestViolation violation) {
    return violation.toEntry(
        texts.detail(violation, values), values.convert(violation.info()), values::clip);
  }

  /** Keeps the extensions of one of Spring's errors. */
  private void extend(Map<String, @Nullable Object> members, ErrorResponseContent own) {
    if (own.extensions().isEmpty() && own.subclass() == null) {
      return;
    }
    Map<String, @Nullable Object> extensions = values.convertUnmasked(own.extensions());
    if (own.subclass() != null
        && values.convertUnmasked(Map.of("body", own.subclass())).get("body")
            instanceof Map<?, ?> fields) {
      fields.forEach((key, value) -> extensions.putIfAbsent(key.toString(), value));
      // A mapper without Spring's mix-in nests the extensions that are taken already.
      extensions.remove("properties", fields.get("properties"));
    }
    Object code = extensions.get(Members.CODE);
    if (code != null && !(code instanceof String)) {
      // The member "code" is always a string, so the app's own value moves into the info.
      Map<Object, @Nullable Object> info = new LinkedHashMap<>();
      if (extensions.get(Members.INFO) instanceof Map<?, ?> more) {
        info.putAll(more);
      }
      info.putIfAbsent(Members.CODE, code);
      extensions.put(Members.INFO, info);
    }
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
}
