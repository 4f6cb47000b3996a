package dev.errorstarter.internal.input;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.Place;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What any classifier needs to turn the bad values of a request into violations. */
public record BadInput(
    JsonLibraries libraries,
    UnreadableBodies bodies,
    Constraints.Factory constraints,
    ParameterExpectations expectations,
    List<ObjectErrorReader> errorReaders,
    Secrets secrets,
    int maxErrors) {

  /** Returns the reader for the violations of one failure. */
  public ValidationResults resultsFor(FailureContext context) {
    return new ValidationResults(this, context);
  }

  /**
   * For a framework that validates by itself. Each key is a violation of Bean Validation; its value
   * is its place, or the body's root for one that lies inside the body.
   */
  public Classification ofConstraints(Map<Object, Place> violations, FailureContext context) {
    ValidationResults results = resultsFor(context);
    List<RequestViolation> found = new ArrayList<>();
    violations.forEach((violation, place) -> found.add(results.ofConstraint(violation, place)));
    return results.classify(found);
  }
}
