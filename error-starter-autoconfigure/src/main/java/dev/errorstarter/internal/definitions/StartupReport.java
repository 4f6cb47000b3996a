package dev.errorstarter.internal.definitions;

import dev.errorstarter.internal.text.SafeText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Collects what is wrong with the definitions. A fault stops the start; a warning is logged. */
final class StartupReport {

  private final Set<String> faults = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  void addFault(String message) {
    faults.add(message);
  }

  void addWarning(String message) {
    warnings.add(message);
  }

  boolean hasFaults() {
    return !faults.isEmpty();
  }

  /** Runs the action, and reports an {@link IllegalArgumentException} as the property's fault. */
  void catchFault(ConfiguredProperty property, Runnable action) {
    try {
      action.run();
    } catch (IllegalArgumentException invalid) {
      addFault(property + ": " + invalid.getMessage());
    }
  }

  void logWarningsAndThrowFaults() {
    for (String warning : warnings) {
      LoggerFactory.getLogger("dev.errorstarter.start").warn(SafeText.oneLine(warning));
    }
    if (hasFaults()) {
      throw new InvalidDefinitionsException(List.copyOf(faults));
    }
  }
}
