package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.SafeText;
import java.util.List;
import java.util.stream.Collectors;

/** Stops the start. Each line of the message names a fault, its place and the fix. */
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
