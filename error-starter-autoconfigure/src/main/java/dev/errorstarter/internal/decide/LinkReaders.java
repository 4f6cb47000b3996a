package dev.errorstarter.internal.decide;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.problem.ErrorMapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks the mappers and the recognizers about the links of one failure. One that throws is skipped.
 */
record LinkReaders(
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

  @Nullable Meaning recognize(Throwable link) {
    for (Recognizer recognizer : recognizers) {
      try {
        Meaning meaning = recognizer.recognize(link, context);
        if (meaning != null) {
          return meaning;
        }
      } catch (Throwable fault) {
        faults.add("Reading a " + link.getClass().getName() + " failed", fault);
      }
    }
    return null;
  }
}
