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
import dev.errorstarter.internal.pipeline.decide.Classification.Role;
import dev.errorstarter.internal.pipeline.decide.Decision.Basis;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Applies the rules of "Which error decides", in {@code docs/responses.md}, to one failure. It goes
 * through the links from the outside in, and takes the first that is coded, mapped or classified.
 */
final class ChainSearch {
  static final ErrorRegistry BUILT_IN = ErrorRegistry.standard();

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

  private @Nullable NestedErrors nestedErrors;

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
    // This holds while each link so far is a wrapper, or a coded exception that adds context.
    boolean outermost = true;
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (link.facts().causeRole() == CauseRole.DECIDES) {
        continue;
      } else if (link.error() instanceof Misuse) {
        return unknown(chain);
      }
      Decision coded = ofCoded(chain, i, depth);
      if (coded != null) {
        return coded;
      }
      boolean inBadInput = beneathBadInput || badInput != null;
      Classification known = classify(link.error(), outermost, inBadInput);
      Decision mapped = mayBeMapped(chain, i, known, inBadInput) ? ofMapped(chain, i, known) : null;
      if (mapped != null) {
        return mapped;
      } else if (hasMeaning(known)) {
        Decision classified = ofClassified(chain, i, known);
        if (!known.role().isBadInput()) {
          return classified;
        }
        badInput = classified;
      }
      if (link.hidesCauses()) {
        break;
      }
      outermost &=
          known.role() == Role.WRAPPER
              || isPlainWrapper(chain, i)
              || link.error() instanceof CodedException;
    }
    if (badInput == null) {
      return unknown(chain);
    }
    for (Throwable wrapped : badInput.classification().wrapped()) {
      Decision inner = decide(wrapped, depth, true);
      if (inner.link() != null) {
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
    nestedErrors = nestedErrors != null ? nestedErrors : new NestedErrors(this, decider.registry());
    NestedErrors.Decided errors = nestedErrors.decide(multiError, depth);
    ErrorDefinition definition = definitionOf(multiError.getCode(), errors.sharedStatus());
    Chain defined = chain.define(index, definition);
    return decision(
        errors.isFlattened() ? defined.markedAsCut() : defined,
        index,
        Basis.DEFINITION,
        definition,
        nestedErrors.takesSharedStatus(multiError) ? errors.sharedStatus() : 0,
        errors.decisions());
  }

  /**
   * Returns the first answer that counts at this place of the chain, or {@link
   * Classification#NONE}.
   */
  private Classification classify(Throwable link, boolean outermost, boolean inBadInput) {
    Classification known =
        ask(
            link,
            found ->
                (outermost || !found.needsToBeOutermost())
                    && !(inBadInput && found.role().isBadInput()));
    // A call that passes the request's body on fails too if the client's own upload breaks.
    for (Throwable reason : known.role().isBadInput() ? List.<Throwable>of() : known.wrapped()) {
      Classification ofUpload =
          ask(reason, found -> found.status() == 400 || found.status() == 408);
      if (hasMeaning(ofUpload)) {
        return ofUpload;
      }
    }
    return known;
  }

  private Classification ask(Throwable link, Predicate<Classification> counts) {
    return requireNonNullElse(
        secondaryFailures.firstResult(
            "classifier",
            decider.classifiers(),
            classifier -> Optional.ofNullable(classifier.classify(link, context)).filter(counts)),
        Classification.NONE);
  }

  private static boolean hasMeaning(Classification known) {
    return !known.equals(Classification.NONE)
        && known.role() != Role.WRAPPER
        && known.role() != Role.ONLY_IF_MAPPED;
  }

  private Decision ofClassified(Chain chain, int index, Classification known) {
    ErrorDefinition definition =
        definitionOf(known.code(), Statuses.isError(known.status()) ? known.status() : 500);
    Chain defined = chain.links().get(index).isRemote() ? chain : chain.define(index, definition);
    return decision(defined, index, Basis.CLASSIFIER, definition, known.status(), List.of())
        .with(known, List.of());
  }

  /** A converter's NumberFormatException is bad input, even if the app maps its superclass. */
  private static boolean mayBeMapped(
      Chain chain, int index, Classification known, boolean inBadInput) {
    String type = chain.links().get(index).error().getClass().getName();
    return known.role() != Role.CLIENT_DISCONNECTED
        && !(inBadInput && Packages.contain(type, FRAMEWORK_PACKAGES))
        && !isPlainWrapper(chain, index);
  }

  /** A mapping gives the code, the texts and the status. The link's violations and headers stay. */
  private @Nullable Decision ofMapped(Chain chain, int index, Classification known) {
    Throwable link = chain.links().get(index).error();

    MappingPolicy policy = known.mappingPolicy();
    Decision decision = ofMapper(chain, index);
    if (decision == null || !policy.acceptsMapperStatus(decision.status())) {
      ErrorDefinition definition = findMapping(link, chain.links().get(0).error(), known);
      if (definition == null) {
        return null;
      }
      decision =
          decision(
              chain.define(index, definition), index, Basis.DEFINITION, definition, 0, List.of());
    }
    // A mapper that gives violations has made them from these.
    boolean replaced = !requireNonNull(decision.link()).facts().violations().isEmpty();
    // A 5xx says that the values were not the client's, so their constraints stay inside.
    boolean serverError = decision.status() >= 500;
    Classification kept =
        Classification.of(replaced || serverError ? List.of() : known.violations());
    Role role = policy.roleOnceMapped();
    if (known.role().isBadInput() && !serverError) {
      // The mapping says nothing about a bug beneath the bad input, or about violations that were
      // not looked for.
      boolean isDoubtful = ofClassified(chain, index, known).suspect() != null;
      boolean isCut = known.errorResponse().extensions().containsKey(Members.TRUNCATED);
      decision =
          isCut ? decision.with(decision.chain().markedAsCut(), decision.nested()) : decision;
      role = isDoubtful ? Role.DOUBTFUL_INPUT : role;
    }
    return decision.with(
        kept.as(role).with(ErrorResponseContent.of(null, known.errorResponse().headers())),
        List.of());
  }

  /**
   * A constraint's name beats a class, and a link that means something by itself may refuse a broad
   * class.
   */
  private @Nullable ErrorDefinition findMapping(
      Throwable link, Throwable whole, Classification known) {
    ErrorDefinition named = Internals.get().findByConstraint(link, whole, decider.registry());
    if (named != null) {
      return named;
    }
    boolean hasOwnMeaning = hasMeaning(known) || link instanceof CodedException;
    return decider
        .registry()
        .find(link.getClass())
        .filter(
            definition ->
                !hasOwnMeaning
                    || definition.getExceptions().stream()
                        .anyMatch(
                            type ->
                                type.isInstance(link)
                                    && known.mappingPolicy().acceptsListedClass(type)))
        .orElse(null);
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
