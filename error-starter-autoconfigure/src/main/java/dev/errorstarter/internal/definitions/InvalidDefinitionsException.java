package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.SafeText;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Stops the application from starting. Each line of the message gives a fault, its origin and the
 * fix.
 */
public final class InvalidDefinitionsException extends IllegalStateException {

  private static final long serialVersionUID = 1L;

  public InvalidDefinitionsException(List<String> faults) {
    super(
        "The error definitions have %s %s:%n"
                .formatted(faults.size(), faults.size() == 1 ? "fault" : "faults")
            + faults.stream()
                .map(fault -> System.lineSeparator() + "    " + SafeText.oneLine(fault))
                .collect(Collectors.joining()));
  }
}
