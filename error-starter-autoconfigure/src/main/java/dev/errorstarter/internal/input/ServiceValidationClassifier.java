package dev.errorstarter.internal.input;

import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.RequestViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows the broken constraints of a service or an entity. Its values may have come from anywhere,
 * so they count as the client's only if the app maps the exception.
 */
public record ServiceValidationClassifier(BadInput input) implements ExceptionClassifier {

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    List<RequestViolation> violations = input.resultsFor(context).ofService(link);
    return violations.isEmpty()
        ? null
        : Classification.of(violations).as(Classification.Role.ONLY_IF_MAPPED);
  }
}
