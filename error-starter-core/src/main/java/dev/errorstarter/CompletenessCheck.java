package dev.errorstarter;

import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.chain.RequiredInfo;
import dev.errorstarter.internal.text.Template;
import dev.errorstarter.internal.text.ValueText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that an error has the info that its definition asks for. */
final class CompletenessCheck {

  private CompletenessCheck() {}

  /** Attaches a complaint for each required key that is missing or has the wrong type. */
  static void checkRequiredInfo(Throwable error, ErrorDefinition definition) {
    Facts facts = Facts.of(error);
    definition
        .getRequiredInfo()
        .forEach(
            (key, type) -> {
              Object value =
                  facts
                      .info()
                      .getOrDefault(
                          key,
                          facts.privateInfo().getOrDefault(key, definition.getInfo().get(key)));
              RequiredInfo wanted = new RequiredInfo(key, type);
              if (!wanted.accepts(value)) {
                String fault =
                    value == null
                        ? "without its required info '" + key + "'"
                        : "with info '%s' of type %s, not %s"
                            .formatted(key, value.getClass().getName(), type.getName());
                Complaint.aboutInfo(error, definition.getCode() + " was created " + fault, wanted);
              }
            });
  }

  /** Throws if the error has a null argument, an unfilled placeholder or a complaint. */
  static void require(CodedException error) {
    Facts facts = error.facts;
    List<@Nullable Object> arguments = facts.arguments();
    ErrorDefinition definition = facts.definition();
    if (arguments != null && arguments.contains(null)) {
      throw Complaint.refusal(
          error, "Argument " + (arguments.indexOf(null) + 1) + " of the message is null", null);
    }
    if (definition != null) {
      Map<String, @Nullable Object> values =
          new Chain(error).withDefaultInfo(ValueText.DEFAULT).sendableInfo(0);
      for (String name : InfoKeys.placeholdersOf(definition)) {
        // Arguments can come only after the registry has checked the error.
        if (!Template.isNumber(name) && ValueText.DEFAULT.find(name, values) == null) {
          throw Complaint.refusal(
              error, definition.getCode() + " has no value for {" + name + "}", null);
        }
      }
    }
    // Runs a detail function, which may complain.
    error.getOwnMessage();
    for (Throwable suppressed : error.getSuppressed()) {
      if (suppressed instanceof Complaint complaint
          && !Complaint.isSettled(complaint, new Chain(error))) {
        throw Complaint.refusal(
            error, String.valueOf(complaint.getMessage()), complaint.getCause());
      }
    }
  }
}
