package dev.errorstarter.internal.decide;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.chain.CauseRole;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.Origins;
import dev.errorstarter.internal.client.PassedOnProblem;
import dev.errorstarter.internal.decide.Decision.Basis;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The chain rules, applied to one failure. */
final class ChainSearch {
  static final ErrorRegistry BUILT_IN = ErrorRegistry.standard();

  /** The errors of a MultiError that lies deeper are listed flat, in the one at this depth. */
  private static final int DEEPEST_NESTING = 7;

  /** Stands for the depth of a MultiError whose errors the caller goes through itself. */
  private static final int FLATTENED = 1000;

  private static final String[] FRAMEWORKS = {
    "java.",
    "javax.",
    "jakarta.",
    "org.springframework.",
    "tools.jackson.",
    "org.apache.",
    "org.eclipse."
  };

  /**
   * The JDK's classes say little about a failure, apart from those of connections and time-outs.
   */
  private static final Pattern BROAD_CLASS =
      Pattern.compile("java\\.(?!net\\.|util\\.concurrent\\.).*");

  private final Decider app;
  private final Throwable thrown;
  private final FailureContext context;
  private final Faults faults;

  /** Many MultiErrors may share one. When this is used up, each error is looked at only once. */
  private int nestedErrorsLeft = 100_000;

  private @Nullable Set<Throwable> flattened;

  ChainSearch(Decider app, Throwable thrown, FailureContext context, Faults faults) {
    this.app = app;
    this.thrown = thrown;
    this.context = context;
    this.faults = faults;
  }

  Decision decide(Throwable error, int depth, boolean insideInput) {
    Chain chain = new Chain(error, app.maxLinks).map(this::withRegisteredDefinition);
    List<Link> links = chain.links();
    Decision badInput = null;
    for (int i = 0; i < links.size(); i++) {
      if (links.get(i).facts().causeRole() == CauseRole.DECIDES) {
        continue;
      }
      Decision decision = ofCoded(chain, i, depth);
      if (decision == null) {
        decision = ofForeign(chain, i, insideInput || badInput != null);
      }
      if (decision != null && decision.role() != Meaning.Role.BAD_INPUT) {
        return decision;
      }
      badInput = badInput != null ? badInput : decision;
      if (links.get(i).seals()) {
        break;
      }
    }
    if (badInput == null) {
      return unknown(chain);
    }
    for (Throwable wrapped : insideInput ? List.<Throwable>of() : badInput.meaning().wrapped()) {
      Decision inner = decide(wrapped, depth, true);
      if (inner.link() != null && inner.role() != Meaning.Role.BAD_INPUT) {
        return inner;
      }
    }
    return badInput;
  }

  Decision unknown(Chain chain) {
    return decision(chain, -1, Basis.UNKNOWN, definitionOf(Codes.UNKNOWN_ERROR, 500), 0, List.of());
  }

  /** A status of 0 is the definition's. */
  private Decision decision(
      Chain chain,
      int index,
      Basis basis,
      ErrorDefinition definition,
      int status,
      List<Decision> members) {
    return new Decision(
        thrown,
        context,
        chain,
        index,
        basis,
        definition,
        status != 0 ? status : definition.getStatus(),
        Meaning.NONE,
        members,
        List.of());
  }

  private Link withRegisteredDefinition(Link link) {
    if (link.definition() instanceof ErrorDefinition made) {
      // The app's own definition of a code owes nothing to another service's.
      ErrorDefinition own =
          link.error() instanceof PassedOnProblem && !Codes.isBuiltIn(made.getName())
              ? app.registry.find(made.getName()).orElse(null)
              : null;
      return own != null ? link.as(own) : link.resolvedIn(app.registry);
    }
    String code = link.facts().code();
    return code != null && !link.isRemote() ? link.as(app.registry.find(code).orElse(null)) : link;
  }

  private @Nullable Decision ofCoded(Chain chain, int index, int depth) {
    Link link = chain.links().get(index);
    if (link.error() instanceof MultiError several) {
      return ofMembers(chain, index, several, depth);
    }
    Facts facts = link.facts();
    ErrorDefinition kind = (ErrorDefinition) link.definition();
    if (link.isRemote() || (facts.status() == 0 && kind == null)) {
      return null;
    }
    int status = facts.status() != 0 ? facts.status() : requireNonNull(kind).getStatus();
    ErrorDefinition definition =
        facts.code() != null || kind == null ? definitionOf(facts.code(), status) : kind;
    List<Decision> members =
        link.error() instanceof PassedOnProblem relayed
            ? relayed.members().stream().map(member -> decide(member, depth + 1, false)).toList()
            : List.of();
    Basis basis =
        definition.getName().equals(Codes.UNKNOWN_ERROR) ? Basis.UNKNOWN : Basis.CODED_ERROR;
    Chain defined = kind != null ? chain : chain.define(index, definition);
    return decision(defined, index, basis, definition, status, members);
  }

  private Decision ofMembers(Chain chain, int index, MultiError several, int depth) {
    List<Decision> members = new ArrayList<>();
    Deque<Throwable> waiting =
        new ArrayDeque<>(depth < FLATTENED ? several.getErrors() : List.of());
    boolean cut = false;
    int status = 0;
    if (depth == DEEPEST_NESTING && nestedErrorsLeft > 0) {
      flattened = null;
    }
    for (Throwable error = waiting.poll(); error != null; error = waiting.poll()) {
      boolean flat = nestedErrorsLeft-- <= 0 || depth >= DEEPEST_NESTING;
      Decision member = decide(error, flat ? FLATTENED : depth + 1, false);
      if (flat && member.deciding() instanceof MultiError inner && takesSharedStatus(inner)) {
        cut = true;
        flattened =
            flattened != null ? flattened : Collections.newSetFromMap(new IdentityHashMap<>());
        List<Throwable> errors = flattened.add(inner) ? inner.getErrors() : List.of();
        for (int i = errors.size() - 1; i >= 0; i--) {
          waiting.push(errors.get(i));
        }
        continue;
      }
      member = Statuses.isError(member.status()) ? member : unknown(member.chain());
      members.add(member);
      status = Statuses.shared(status, member.status());
    }
    // A MultiError that holds nothing but itself has no status to share.
    status = status != 0 ? status : 500;
    ErrorDefinition definition = definitionOf(several.getCode(), status);
    Chain defined = chain.define(index, definition);
    return decision(
        cut ? defined.markedAsCut() : defined,
        index,
        Basis.DEFINITION,
        definition,
        takesSharedStatus(several) ? status : 0,
        List.copyOf(members));
  }

  /** Tells whether the app has given the code of a MultiError no status of its own. */
  private boolean takesSharedStatus(MultiError several) {
    ErrorDefinition registered = app.registry.find(String.valueOf(several.getCode())).orElse(null);
    return registered == null
        || BUILT_IN
            .find(registered.getName())
            .filter(builtIn -> builtIn.getStatus() == registered.getStatus())
            .isPresent();
  }

  private @Nullable Decision ofForeign(Chain chain, int index, boolean insideInput) {
    Link link = chain.links().get(index);
    Meaning meaning =
        faults.ask(
            "recognizer",
            app.recognizers,
            recognizer ->
                insideInput && recognizer.knowsOnlyBadInput()
                    ? null
                    : recognizer.recognize(link.error(), context));
    boolean fixed = meaning != null && meaning.role() == Meaning.Role.CLIENT_LEFT;
    // A converter's NumberFormatException is bad input, even if the app maps its superclass.
    boolean incidental = insideInput && Origins.isIn(link.error().getClass().getName(), FRAMEWORKS);
    Decision mapped =
        fixed || incidental || carriesOnly(chain, index) ? null : ofMapped(chain, index, meaning);
    if (mapped != null || meaning == null) {
      return mapped;
    }
    ErrorDefinition definition =
        definitionOf(meaning.code(), Statuses.isError(meaning.status()) ? meaning.status() : 500);
    Chain defined = link.isRemote() ? chain : chain.define(index, definition);
    return decision(defined, index, Basis.RECOGNIZER, definition, meaning.status(), List.of())
        .with(meaning, List.of());
  }

  /** A mapping gives the code, the texts and the status. The link's violations stay. */
  private @Nullable Decision ofMapped(Chain chain, int index, @Nullable Meaning meaning) {
    Throwable link = chain.links().get(index).error();
    boolean security = meaning != null && meaning.role() == Meaning.Role.SECURITY;
    Decision decision = ofMapper(chain, index);
    if (decision == null || (security && decision.status() >= 500)) {
      ErrorDefinition definition = app.registry.find(link.getClass()).orElse(null);
      boolean known = meaning != null || link instanceof CodedException;
      if (definition == null
          || (security
              ? !SecurityRecognizer.isNamedBy(definition, link)
              : known && isBroad(definition, link, meaning))) {
        return null;
      }
      decision =
          decision(
              chain.define(index, definition), index, Basis.DEFINITION, definition, 0, List.of());
    }
    List<RequestViolation> violations =
        meaning != null && !meaning.violations().isEmpty()
            ? meaning.violations()
            : faults.ask(
                "recognizer", app.recognizers, one -> one.violationsIfMapped(link, context));
    // A mapper that gives violations has made them from these.
    boolean replaced = !requireNonNull(decision.link()).facts().violations().isEmpty();
    // A 5xx says that the values were not the client's, so their constraints stay inside.
    boolean serverError = decision.status() >= 500;
    Meaning kept =
        Meaning.of(violations == null || replaced || serverError ? List.of() : violations);
    return decision.with(
        kept.as(SecurityRecognizer.isDenial(link) ? Meaning.Role.SECURITY : Meaning.Role.PLAIN),
        List.of());
  }

  private @Nullable Decision ofMapper(Chain chain, int index) {
    Link link = chain.links().get(index);
    ErrorWithStatusCode mapped =
        faults.ask("mapper", app.mappers, mapper -> mapper.map(link.error()));
    return mapped != null
        ? ofCoded(chain.replace(index, withRegisteredDefinition(new Link(mapped)), link), index, 0)
        : null;
  }

  private static boolean carriesOnly(Chain chain, int index) {
    Throwable link = chain.links().get(index).error();
    return index + 1 < chain.links().size()
        && (Causes.isCarrier(link)
            || link.getClass().getName().equals("jakarta.servlet.ServletException"));
  }

  /** A mapping of RuntimeException, say, must not swallow what has a meaning of its own. */
  private static boolean isBroad(
      ErrorDefinition definition, Throwable link, @Nullable Meaning meaning) {
    // Data REST's validation failure extends the exception that apps map for duplicate keys.
    boolean badInput = meaning != null && meaning.role() == Meaning.Role.BAD_INPUT;
    return definition.getExceptions().stream()
        .filter(type -> type.isInstance(link))
        .map(Class::getName)
        .allMatch(
            name ->
                BROAD_CLASS.matcher(name).matches()
                    || (badInput && name.startsWith("org.springframework.dao.")));
  }

  /** Returns the definition of a code, or of a bare status; an unregistered one is made up. */
  private ErrorDefinition definitionOf(@Nullable String code, int status) {
    String name = code != null ? code : Statuses.code(status);
    ErrorDefinition definition = app.registry.find(name).orElse(null);
    if (definition != null) {
      return definition;
    } else if (Codes.key(name).isEmpty()) {
      return definitionOf(null, status);
    }
    return BUILT_IN
        .find(name)
        .orElseGet(() -> ErrorDefinition.builder(SafeText.clip(name, 200)).status(status).build());
  }
}
