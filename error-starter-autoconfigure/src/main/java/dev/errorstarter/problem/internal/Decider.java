package dev.errorstarter.problem.internal;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.Access;
import dev.errorstarter.internal.Causes;
import dev.errorstarter.internal.Chain;
import dev.errorstarter.internal.Codes;
import dev.errorstarter.internal.Facts;
import dev.errorstarter.internal.Link;
import dev.errorstarter.internal.Safe;
import dev.errorstarter.internal.Statuses;
import dev.errorstarter.problem.ErrorMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the outermost known link of a chain, which decides the status and the code. */
final class Decider {

  private static final int DEEPEST_MEMBER = 8;
  private static final int MOST_MEMBERS = 100_000;
  private static final ErrorRegistry BUILT_IN = ErrorRegistry.standard();
  private static final Pattern FRAMEWORK_CLASS =
      Pattern.compile(
          "(java|javax|jakarta|org\\.springframework|tools\\.jackson|org\\.apache|org\\.eclipse)\\..*");

  private final ErrorRegistry registry;
  private final List<ErrorMapper> mappers;
  private final List<Recognizer> recognizers;
  private final int maxLinks;

  Decider(
      ErrorRegistry registry,
      List<ErrorMapper> mappers,
      List<Recognizer> recognizers,
      int maxLinks) {
    this.registry = registry;
    this.mappers = mappers;
    this.recognizers = recognizers;
    this.maxLinks = maxLinks;
  }

  static @Nullable String builtInDetail(ErrorDefinition definition) {
    return BUILT_IN.find(definition.getName()).map(ErrorDefinition::getDetail).orElse(null);
  }

  Decision decide(Throwable error, Failure failure) {
    return decide(error, failure, 0, false);
  }

  Decision unknown(Chain chain) {
    ErrorDefinition definition = definitionOf(Codes.UNKNOWN_ERROR, 500);
    return new Decision(
        chain, -1, Decision.Basis.UNKNOWN, definition, definition.getStatus(), null, List.of());
  }

  private Decision decide(Throwable error, Failure failure, int depth, boolean insideWrapper) {
    Chain chain = new Chain(error, maxLinks);
    List<Link> links = chain.links();
    links.forEach(this::lookUpDefinition);
    Decision wrapper = null;
    for (int i = 0; i < links.size(); i++) {
      if (links.get(i).facts.standIn && !links.get(i).seals()) {
        continue;
      }
      Decision decision = ofCoded(chain, i, failure, depth);
      if (decision == null) {
        decision = ofForeign(chain, i, failure, insideWrapper || wrapper != null);
      }
      if (decision != null && decision.role() != Verdict.Role.WRAPPER) {
        return decision;
      }
      wrapper = wrapper != null ? wrapper : decision;
      if (links.get(i).seals()) {
        break;
      }
    }
    if (wrapper == null) {
      return unknown(chain);
    }
    for (Throwable wrapped :
        insideWrapper ? List.<Throwable>of() : requireNonNull(wrapper.verdict()).wrapped) {
      Decision inner = decide(wrapped, failure, depth, true);
      if (inner.index() >= 0 && inner.role() != Verdict.Role.WRAPPER) {
        return inner;
      }
    }
    return wrapper;
  }

  private void lookUpDefinition(Link link) {
    if (link.facts.definition != null) {
      // The app's own definition of a code owes nothing to another service's.
      String name = link.facts.definition.getName();
      ErrorDefinition own =
          link.error instanceof Relayed && !Codes.isBuiltIn(name)
              ? registry.find(name).orElse(null)
              : null;
      link.definition = own != null ? own : Access.core().resolve(registry, link.facts.definition);
    } else if (link.facts.code != null && !link.facts.remote) {
      link.definition = registry.find(link.facts.code).orElse(null);
    }
  }

  private @Nullable Decision ofCoded(Chain chain, int index, Failure failure, int depth) {
    Link link = chain.links().get(index);
    if (link.error instanceof MultiError several) {
      return ofMembers(chain, index, several, failure, depth);
    }
    Facts facts = link.facts;
    if (facts.remote || (facts.status == 0 && link.definition == null)) {
      return null;
    }
    int status = facts.status != 0 ? facts.status : requireNonNull(link.definition).getStatus();
    ErrorDefinition definition =
        facts.code != null || link.definition == null
            ? definitionOf(facts.code, status)
            : link.definition;
    link.definition = link.definition != null ? link.definition : definition;
    Decision.Basis basis =
        definition.getName().equals(Codes.UNKNOWN_ERROR)
            ? Decision.Basis.UNKNOWN
            : Decision.Basis.LINK;
    List<Decision> members =
        link.error instanceof Relayed relayed
            ? relayed.members().stream()
                .map(member -> decide(member, failure, depth + 1, false))
                .toList()
            : List.of();
    return new Decision(chain, index, basis, definition, status, null, members);
  }

  private Decision ofMembers(
      Chain chain, int index, MultiError several, Failure failure, int depth) {
    List<Decision> members = new ArrayList<>();
    int status = 0;
    for (Throwable error : several.getErrors()) {
      // A member may lead back to its MultiError, or many may share one.
      boolean tooMany = depth >= DEEPEST_MEMBER || failure.membersDecided++ > MOST_MEMBERS;
      Decision member =
          tooMany ? unknown(new Chain(error, 0)) : decide(error, failure, depth + 1, false);
      member = Statuses.isError(member.status()) ? member : unknown(member.chain());
      members.add(member);
      status = Statuses.shared(status, member.status());
      if (tooMany) {
        break;
      }
    }
    ErrorDefinition definition = definitionOf(several.getCode(), status);
    ErrorDefinition builtIn = BUILT_IN.find(definition.getName()).orElse(null);
    boolean statusIsChosen = builtIn == null || builtIn.getStatus() != definition.getStatus();
    chain.links().get(index).definition = definition;
    return new Decision(
        chain,
        index,
        Decision.Basis.DEFINITION,
        definition,
        statusIsChosen ? definition.getStatus() : status,
        null,
        members);
  }

  private @Nullable Decision ofForeign(
      Chain chain, int index, Failure failure, boolean insideWrapper) {
    Link link = chain.links().get(index);
    Verdict verdict = recognize(link.error, failure);
    boolean fixed =
        verdict != null
            && (verdict.role == Verdict.Role.SECURITY || verdict.role == Verdict.Role.CLIENT_LEFT);
    // A converter's NumberFormatException is bad input, even if the app maps
    // IllegalArgumentException.
    boolean incidental =
        insideWrapper && FRAMEWORK_CLASS.matcher(link.error.getClass().getName()).matches();
    if (!fixed && !incidental && !carriesOnly(chain, index)) {
      ErrorWithStatusCode mapped = map(link.error, failure);
      if (mapped != null) {
        chain.links().add(index, new Link(mapped));
        lookUpDefinition(chain.links().get(index));
        return ofCoded(chain, index, failure, 0);
      }
      ErrorDefinition definition = registry.find(link.error.getClass()).orElse(null);
      if (definition != null
          && !(isBroad(definition, link.error)
              && (verdict != null || link.error instanceof CodedException))) {
        link.definition = definition;
        return new Decision(
            chain,
            index,
            Decision.Basis.DEFINITION,
            definition,
            definition.getStatus(),
            null,
            List.of());
      }
    }
    if (verdict == null) {
      return null;
    }
    ErrorDefinition definition =
        definitionOf(verdict.code, Statuses.isError(verdict.status) ? verdict.status : 500);
    link.definition = link.facts.remote ? null : definition;
    int status = verdict.status != 0 ? verdict.status : definition.getStatus();
    return new Decision(
        chain, index, Decision.Basis.VERDICT, definition, status, verdict, List.of());
  }

  private static boolean carriesOnly(Chain chain, int index) {
    Throwable link = chain.links().get(index).error;
    return index + 1 < chain.links().size()
        && (Causes.isCarrier(link)
            || link.getClass().getName().equals("jakarta.servlet.ServletException"));
  }

  /** A mapping of RuntimeException, say, must not swallow what has a meaning of its own. */
  private static boolean isBroad(ErrorDefinition definition, Throwable link) {
    return definition.getExceptions().stream()
        .noneMatch(type -> type.isInstance(link) && !type.getName().startsWith("java."));
  }

  private @Nullable ErrorWithStatusCode map(Throwable link, Failure failure) {
    for (ErrorMapper mapper : mappers) {
      try {
        ErrorWithStatusCode mapped = mapper.map(link);
        if (mapped != null) {
          return mapped;
        }
      } catch (Throwable fault) {
        failure.addFault("The mapper " + mapper.getClass().getName() + " failed", fault);
      }
    }
    return null;
  }

  private @Nullable Verdict recognize(Throwable link, Failure failure) {
    for (Recognizer recognizer : recognizers) {
      try {
        Verdict verdict = recognizer.recognize(link, failure.exchange());
        if (verdict != null) {
          if (verdict.fault != null) {
            failure.addFault("Wording a violation failed", verdict.fault);
          }
          return verdict;
        }
      } catch (Throwable fault) {
        failure.addFault("Reading a " + link.getClass().getName() + " failed", fault);
      }
    }
    return null;
  }

  /** Returns the definition of a code, or of a bare status; an unregistered one is made up. */
  private ErrorDefinition definitionOf(@Nullable String code, int status) {
    String name =
        code != null && code.chars().anyMatch(Character::isLetterOrDigit)
            ? code
            : Statuses.code(status);
    return registry
        .find(name)
        .or(() -> BUILT_IN.find(name))
        .orElseGet(() -> ErrorDefinition.builder(Safe.clip(name, 200)).status(status).build());
  }
}
