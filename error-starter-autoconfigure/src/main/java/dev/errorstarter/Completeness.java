package dev.errorstarter;

import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.ErrorKind;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.text.ValueText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that an error has the info that its definition asks for. */
final class Completeness {

  private Completeness() {}

  /** Attaches a complaint for each required key that is missing or has the wrong type. */
  static void checkRequiredInfo(Throwable error, ErrorDefinition definition) {
    if (definition.getRequiredInfo().isEmpty()) {
      return;
    }
    Map<String, @Nullable Object> info = new Chain(error, 1).fill(ValueText.DEFAULT).fullInfo();
    definition
        .getRequiredInfo()
        .forEach(
            (key, type) -> {
              Object value = info.get(key);
              String made = definition.getCode() + " was created ";
              if (value == null) {
                Complaint.about(error, made + "without its required info '" + key + "'", null);
              } else if (!type.isInstance(value)
                  && !(type == Long.class && value instanceof Integer)) {
                Complaint.about(
                    error,
                    "%swith info '%s' of type %s, not %s"
                        .formatted(made, key, value.getClass().getName(), type.getName()),
                    null);
              }
            });
  }

  /** Throws if the error has a null argument, an unfilled placeholder or a complaint. */
  static void require(CodedException error) {
    Facts facts = error.facts;
    List<@Nullable Object> arguments = facts.arguments();
    ErrorKind kind = facts.kind();
    if (arguments != null && arguments.contains(null)) {
      throw Complaint.refusal(
          error, "Argument " + (arguments.indexOf(null) + 1) + " of the message is null", null);
    }
    if (kind != null) {
      Map<String, @Nullable Object> values =
          new Chain(error).fill(ValueText.DEFAULT).sendableInfo(0);
      for (String name : InfoKeys.placeholdersOf(kind)) {
        if (values.get(name) == null) {
          throw Complaint.refusal(error, kind.getCode() + " has no value for {" + name + "}", null);
        }
      }
    }
    // Runs a detail function, which may complain.
    error.getOwnMessage();
    for (Throwable suppressed : error.getSuppressed()) {
      if (suppressed instanceof Complaint complaint) {
        throw Complaint.refusal(
            error, String.valueOf(complaint.getMessage()), complaint.getCause());
      }
    }
  }
}
