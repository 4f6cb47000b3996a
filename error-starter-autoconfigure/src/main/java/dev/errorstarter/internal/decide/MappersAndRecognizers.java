package dev.errorstarter.internal.decide;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.wire.RequestViolation;
import dev.errorstarter.problem.ErrorMapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks the mappers and the recognizers about the links of one failure. One that throws is skipped.
 */
record MappersAndRecognizers(
    List<ErrorMapper> mappers,
    List<Recognizer> recognizers,
    FailureContext context,
    Faults faults) {
  @Nullable ErrorWithStatusCode map(Throwable link) {
    for (ErrorMapper mapper : mappers) {
      try {
        ErrorWithStatusCode mapped = mapper.map(link);
        if (mapped != null) {
          return mapped;
        }
      } catch (Throwable fault) {
        faults.add("The mapper " + mapper.getClass().getName() + " failed", fault);
      }
    }
    return null;
  }

  @Nullable Meaning recognize(Throwable link, boolean insideInput) {
    return ask(
        link,
        recognizer ->
            insideInput && recognizer.knowsOnlyBadInput()
                ? null
                : recognizer.recognize(link, context));
  }

  List<RequestViolation> violationsIfMapped(Throwable link) {
    List<RequestViolation> found =
        ask(
            link,
            recognizer -> {
              List<RequestViolation> violations = recognizer.violationsIfMapped(link, context);
              return violations.isEmpty() ? null : violations;
            });
    return found != null ? found : List.of();
  }

  private interface Question<T> {
    @Nullable T putTo(Recognizer recognizer);
  }

  private <T> @Nullable T ask(Throwable link, Question<T> question) {
    for (Recognizer recognizer : recognizers) {
      try {
        T answer = question.putTo(recognizer);
        if (answer != null) {
          return answer;
        }
      } catch (Throwable fault) {
        faults.add("Reading a " + link.getClass().getName() + " failed", fault);
      }
    }
    return null;
  }
}
