package dev.errorstarter.client;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.client.PassedOnProblem;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.ProblemTypes;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;

/** Another service's problem, as an error of this app. */
final class PassedOn extends ErrorWithStatusCode implements PassedOnProblem {
  private static final long serialVersionUID = 1L;

  private final RemoteProblem problem;

  PassedOn(RemoteProblem problem) {
    super(definitionOf(problem));
    this.problem = problem;
    Facts facts = Facts.of(this);
    facts.setStatus(statusOf(problem));
    facts.setMessage(problem.detail);
    facts.setTransient(problem.isTransient());
    facts.setRetryAfter(problem.retryAfter);
    facts.putInfo(problem.info);
  }

  @Override
  public List<RequestViolation> violations() {
    return problem.members.isEmpty()
        ? problem.violations.stream().map(PassedOn::toRequestViolation).toList()
        : List.of();
  }

  @Override
  public List<Throwable> nestedErrors() {
    return problem.members.stream().<Throwable>map(PassedOn::new).toList();
  }

  @Override
  public boolean isTruncated() {
    return Boolean.TRUE.equals(problem.extensions.get(Members.TRUNCATED));
  }

  private static int statusOf(RemoteProblem problem) {
    return Statuses.isError(problem.status) ? problem.status : 502;
  }

  private static ErrorDefinition definitionOf(RemoteProblem problem) {
    ErrorDefinition.Builder definition =
        ErrorDefinition.builder(problem.code).code(problem.code).status(statusOf(problem));
    if (problem.title != null) {
      definition.title(problem.title.replace("{", "{{").replace("}", "}}"));
    }
    if (problem.errno != null) {
      definition.errno(problem.errno);
    }
    // A relative type would point into this app, which derives its own from the code.
    if (problem.type.isAbsolute() && !problem.type.equals(ProblemTypes.BLANK)) {
      definition.type(problem.type.toString());
    }
    return definition.build();
  }

  private static RequestViolation toRequestViolation(RemoteError.Violation violation) {
    String place = requireNonNullElse(violation.place(), Place.POINTER);
    String name = violation.name();
    if (name != null && place.equals(RemoteViolations.FIELD)) {
      place = Place.POINTER;
      name = RemoteViolations.pointerOf(name);
    }
    return new RequestViolation(
        Place.of(place, name),
        requireNonNullElse(violation.code(), RequestViolation.INVALID),
        requireNonNullElse(violation.detail(), RequestViolation.NOT_VALID),
        violation.info(),
        RequestViolation.Wording.NONE);
  }
}
