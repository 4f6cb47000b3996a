package dev.errorstarter.internal.pipeline.decide;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.chain.CauseRole;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.Internals;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.Misuse;
import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.client.PassedOnProblem;
import dev.errorstarter.internal.pipeline.decide.Decision.Basis;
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
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies the rules of "Which error decides", in {@code docs/responses.md}, to one failure. It goes
 * through the links from the outside in, and takes the first that is coded, mapped or classified.
 */
final class ChainSearch {
  static final ErrorRegistry BUILT_IN = ErrorRegistry.standard();

  /** The errors of a MultiError that lies deeper are listed flat, in the one at this depth. */
  private static final int DEEPEST_NESTING = 7;

  /**
   * This is no real depth. It tells {@link #ofMultiError} to skip the errors, which its caller
   * flattens.
   */
  private static final int FLATTENED = 1000;

  private static final String[] FRAMEWORK_PACKAGES = {
    "java.",
    "javax.",
    "jakarta.",
    "org.springframework.",
    "tools.jackson.",
    "org.apache.",
    "org.eclipse."
  };

  private final Decider decider;
  private final Throwable thrown;
  private final FailureContext context;
  private final SecondaryFailures secondaryFailures;

  /**
   * MultiErrors that share their errors can cause exponential work. When this budget is spent, the
   * rest is flattened, and no MultiError is expanded twice.
   */
  private int nestedErrorsLeft = 100_000;

  private @Nullable Set<Throwable> flattened;

  ChainSearch(
      Decider decider,
      Throwable thrown,
      FailureContext context,
      SecondaryFailures secondaryFailures) {
    this.decider = decider;
    this.thrown = thrown;
    this.context = context;
    this.secondaryFailures = secondaryFailures;
  }

  /** The depth counts the MultiErrors around this error. */
  Decision decide(Throwable error, int depth, boolean beneathBadInput) {
    Chain chain = new Chain(error, decider.maxLinks()).map(this::withRegisteredDefinition);
    List<Link> links = chain.links();
    Decision badInput = null;
    for (int i = 0; i < links.size(); i++) {
      if (links.get(i).facts().causeRole() == CauseRole.DECIDES) {
        continue;
      } else if (links.get(i).error() instanceof Misuse) {
        return unknown(chain);
      }
      Decision decision = ofCoded(chain, i, depth);
      if (decision == null) {
        decision = ofMappedOrClassified(chain, i, beneathBadInput || badInput != null);
      }
      if (decision != null && !decision.role().isBadInput()) {
        return decision;
      }
      badInput = badInput != null ? badInput : decision;
      if (links.get(i).hidesCauses()) {
        break;
      }
    }
    if (badInput == null) {
      return unknown(chain);
    }
    for (Throwable wrapped :
        beneathBadInput ? List.<Throwable>of() : badInput.classification().wrapped()) {
      Decision inner = decide(wrapped, depth, true);
      if (inner.link() != null && !inner.role().isBadInput()) {
        return inner;
      }
    }
    return badInput;
  }

  Decision unknown(Chain chain) {
    return decision(chain, -1, Basis.UNKNOWN, definitionOf(Codes.UNKNOWN_ERROR, 500), 0, List.of());
  }

  /** Makes a decision. A status of 0 stands for that of the definition. */
  private Decision decision(
      Chain chain,
      int index,
      Basis basis,
      ErrorDefinition definition,
      int status,
      List<Decision> nested) {
    return new Decision(
        thrown,
        index >= 0 ? chain.links().get(index).error() : thrown,
        context,
        chain,
        index,
        basis,
        definition,
        status != 0 ? status : definition.getStatus(),
        Classification.NONE,
        nested,
        List.of());
  }

  /** Properties may have changed a definition since the error was made, or defined its code. */
  private Link withRegisteredDefinition(Link link) {
    ErrorDefinition made = link.definition();
    if (made != null) {
      // For a problem that is passed on, the app's own definition of the code wins as a whole.
      ErrorDefinition own =
          link.error() instanceof PassedOnProblem && !Codes.isBuiltIn(made.getName())
              ? decider.registry().find(made.getName()).orElse(null)
              : null;
      return link.as(own != null ? own : Internals.get().resolve(made, decider.registry()));
    }
    String code = link.facts().code();
    return code != null && !link.isRemote()
        ? link.as(decider.registry().find(code).orElse(null))
        : link;
  }

  /** Returns the decision for a link that has a status or a definition, or else null. */
  private @Nullable Decision ofCoded(Chain chain, int index, int depth) {
    Link link = chain.links().get(index);
    if (link.error() instanceof MultiError multiError) {
      return ofMultiError(chain, index, multiError, depth);
    }
    Facts facts = link.facts();
    ErrorDefinition kind = link.definition();
    if (link.isRemote() || (facts.status() == 0 && kind == null)) {
      return null;
    }
    int status = facts.status() != 0 ? facts.status() : requireNonNull(kind).getStatus();
    ErrorDefinition definition =
        facts.code() != null || kind == null ? definitionOf(facts.code(), status) : kind;
    List<Decision> nested =
        link.error() instanceof PassedOnProblem passedOn
            ? passedOn.nestedErrors().stream()
                .map(child -> decide(child, depth + 1, false))
                .toList()
            : List.of();
    Basis basis =
        definition.getName().equals(Codes.UNKNOWN_ERROR) ? Basis.UNKNOWN : Basis.CODED_ERROR;
    Chain defined = kind != null ? chain : chain.define(index, definition);
    return decision(defined, index, basis, definition, status, nested);
  }

  private Decision ofMultiError(Chain chain, int index, MultiError multiError, int depth) {
    List<Decision> nested = new ArrayList<>();
    Deque<Throwable> waiting =
        new ArrayDeque<>(depth < FLATTENED ? multiError.getErrors() : List.of());
    boolean cut = false;
    int status = 0;
    if (depth == DEEPEST_NESTING && nestedErrorsLeft > 0) {
      flattened = null;
    }
    for (Throwable error = waiting.poll(); error != null; error = waiting.poll()) {
      boolean flat = nestedErrorsLeft-- <= 0 || depth >= DEEPEST_NESTING;
      Decision child = decide(error, flat ? FLATTENED : depth + 1, false);
      if (flat && child.deciding() instanceof MultiError inner && takesSharedStatus(inner)) {
        cut = true;
        flattened =
            flattened != null ? flattened : Collections.newSetFromMap(new IdentityHashMap<>());
        List<Throwable> errors = flattened.add(inner) ? inner.getErrors() : List.of();
        for (int i = errors.size() - 1; i >= 0; i--) {
          waiting.push(errors.get(i));
        }
        continue;
      }
      child = Statuses.isError(child.status()) ? child : unknown(child.chain());
      nested.add(child);
      status = Statuses.shared(status, child.status());
    }
    // A MultiError that holds nothing but itself has no status to share.
    status = status != 0 ? status : 500;
    ErrorDefinition definition = definitionOf(multiError.getCode(), status);
    Chain defined = chain.define(index, definition);
    return decision(
        cut ? defined.markedAsCut() : defined,
        index,
        Basis.DEFINITION,
        definition,
        takesSharedStatus(multiError) ? status : 0,
        List.copyOf(nested));
  }

  /** Tells whether the app has given the code of a MultiError no status of its own. */
  private boolean takesSharedStatus(MultiError multiError) {
    ErrorDefinition registered =
        decider.registry().find(String.valueOf(multiError.getCode())).orElse(null);
    return registered == null
        || BUILT_IN
            .find(registered.getName())
            .filter(builtIn -> builtIn.getStatus() == registered.getStatus())
            .isPresent();
  }

  /**
   * Returns the decision for a link that the app has mapped or a classifier knows, or else null.
   */
  private @Nullable Decision ofMappedOrClassified(Chain chain, int index, boolean beneathBadInput) {
    Link link = chain.links().get(index);
    Classification classification =
        secondaryFailures.firstResult(
            "classifier",
            decider.classifiers(),
            classifier ->
                (beneathBadInput && classifier.classifiesOnlyBadInput())
                        || (classifier.appliesOnlyBeneathWrappers(link.error())
                            && !isOnlyWrapped(chain, index))
                    ? Optional.<Classification>empty()
                    : Optional.ofNullable(classifier.classify(link.error(), context)));
    if (classification != null && classification.role() == Classification.Role.WRAPPER) {
      classification = null;
    }
    boolean disconnected =
        classification != null && classification.role() == Classification.Role.CLIENT_DISCONNECTED;
    // A converter's NumberFormatException is bad input, even if the app maps its superclass.
    boolean partOfBadInput =
        beneathBadInput && Packages.contain(link.error().getClass().getName(), FRAMEWORK_PACKAGES);
    Decision mapped =
        disconnected || partOfBadInput || isPlainWrapper(chain, index)
            ? null
            : ofMapped(chain, index, classification);
    if (mapped != null || classification == null) {
      return mapped;
    }
    classification = decider.messageCodes().applyTo(classification, link.error(), context);
    ErrorDefinition definition =
        definitionOf(
            classification.code(),
            Statuses.isError(classification.status()) ? classification.status() : 500);
    Chain defined = link.isRemote() ? chain : chain.define(index, definition);
    return decision(
            defined, index, Basis.CLASSIFIER, definition, classification.status(), List.of())
        .with(classification, List.of());
  }

  /** A mapping gives the code, the texts and the status. The link's violations and headers stay. */
  private @Nullable Decision ofMapped(
      Chain chain, int index, @Nullable Classification classification) {
    Throwable link = chain.links().get(index).error();
    Classification known = requireNonNullElse(classification, Classification.NONE);
    MappingPolicy policy = known.mappingPolicy();
    Decision decision = ofMapper(chain, index);
    if (decision == null || !policy.acceptsMapperStatus(decision.status())) {
      ErrorDefinition definition = decider.registry().find(link.getClass()).orElse(null);
      boolean hasOwnMeaning = classification != null || link instanceof CodedException;
      if (definition == null
          || (hasOwnMeaning
              && definition.getExceptions().stream()
                  .noneMatch(type -> type.isInstance(link) && policy.acceptsListedClass(type)))) {
        return null;
      }
      decision =
          decision(
              chain.define(index, definition), index, Basis.DEFINITION, definition, 0, List.of());
    }
    List<RequestViolation> violations =
        classification != null && !classification.violations().isEmpty()
            ? classification.violations()
            : secondaryFailures.firstResult(
                "classifier",
                decider.classifiers(),
                one -> Optional.ofNullable(one.violationsIfMapped(link, context)));
    // A mapper that gives violations has made them from these.
    boolean replaced = !requireNonNull(decision.link()).facts().violations().isEmpty();
    // A 5xx says that the values were not the client's, so their constraints stay inside.
    boolean serverError = decision.status() >= 500;
    Classification kept =
        Classification.of(violations == null || replaced || serverError ? List.of() : violations);
    return decision.with(
        kept.as(policy.roleOnceMapped())
            .with(ErrorResponseContent.of(null, known.errorResponse().headers())),
        List.of());
  }

  private @Nullable Decision ofMapper(Chain chain, int index) {
    Link link = chain.links().get(index);
    ErrorWithStatusCode mapped =
        secondaryFailures.firstResult(
            "mapper", decider.mappers(), mapper -> Optional.ofNullable(mapper.map(link.error())));
    if (mapped == null) {
      return null;
    }
    Chain withMapped = chain.replace(index, withRegisteredDefinition(new Link(mapped)), link);
    Decision decision = ofCoded(withMapped, index, 0);
    return decision != null ? decision.withThrownAndSource(thrown, link.error()) : null;
  }

  /** Tells whether a link only carries its cause across a thread, a proxy or the servlet API. */
  private static boolean isPlainWrapper(Chain chain, int index) {
    Throwable link = chain.links().get(index).error();
    return index + 1 < chain.links().size()
        && (Causes.isCarrier(link)
            || link.getClass().getName().equals("jakarta.servlet.ServletException"));
  }

  /**
   * Tells whether each link around this one is a wrapper, or a coded exception that adds context.
   */
  private boolean isOnlyWrapped(Chain chain, int index) {
    for (int i = 0; i < index; i++) {
      Throwable outer = chain.links().get(i).error();
      if (!isPlainWrapper(chain, i)
          && !(outer instanceof CodedException)
          && decider.classifiers().stream()
              .map(classifier -> classifier.classify(outer, context))
              .noneMatch(Classification.WRAPPER::equals)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the definition of a code, or of a bare status; an unregistered one is made up. */
  private ErrorDefinition definitionOf(@Nullable String code, int status) {
    String name = code != null ? code : Statuses.code(status);
    ErrorDefinition definition = decider.registry().find(name).orElse(null);
    // An app's UNAUTHORIZED may be a 403, and then says nothing about a bare 401.
    if (definition != null && (code != null || definition.getStatus() == status)) {
      return definition;
    } else if (Codes.key(name).isEmpty()) {
      return definitionOf(null, status);
    }
    return BUILT_IN
        .find(name)
        .orElseGet(() -> ErrorDefinition.builder(SafeText.clip(name, 200)).status(status).build());
  }
}
