package dev.errorstarter.internal.input;

import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.Template;
import dev.errorstarter.internal.wire.RequestViolation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one constraint's message template says about the messages that the validator has made of it.
 *
 * @param templates with their keys resolved, in each locale that the validator may have used
 * @param hasUnknownParts whether it names a value that is no attribute, such as a validator may add
 * @param language that of the messages, if they are translations
 */
record ConstraintMessage(
    List<String> templates, boolean hasUnknownParts, @Nullable Locale language) {
  private static final String VALUE_VARIABLE = "validatedValue";
  private static final String VALUE = "${" + VALUE_VARIABLE + "}";
  private static final Pattern KEY = Pattern.compile("\\{[^{}]+}");

  /** The first locale is the one that the validator has most likely used. */
  static ConstraintMessage of(
      ConstraintDescriptor<?> constraint, List<Locale> locales, ConstraintTemplates keys) {
    String written = constraint.getMessageTemplate();
    List<String> templates = new ArrayList<>();
    boolean hasUnknownParts = false;
    for (Locale locale : locales) {
      String template = keys.resolve(written, locale);
      templates.add(template);
      for (MatchResult name : ConstraintTemplates.placeholdersOf(template)) {
        hasUnknownParts |=
            !constraint.getAttributes().containsKey(name.group(1))
                && !Template.isNumber(name.group(1))
                && !name.group().equals(VALUE);
      }
    }
    Locale locale = locales.get(0);
    Locale language =
        locale.getLanguage().equals(Locale.ENGLISH.getLanguage())
            ? null
            : Translations.languageOf(
                templates.get(0),
                keys.resolve(written, Locale.ROOT),
                locale,
                other -> keys.resolve(written, other));
    return new ConstraintMessage(templates, hasUnknownParts, language);
  }

  /**
   * Returns the validator's message without the rejected value, and without the target's secrets.
   */
  String of(
      ConstraintViolation<?> violation,
      Supplier<String> rejected,
      Supplier<TargetSecrets> secrets) {
    String message = violation.getMessage();
    String written = violation.getMessageTemplate();
    // A template that a validator has put together may hold anything.
    boolean isBuilt = !written.equals(violation.getConstraintDescriptor().getMessageTemplate());
    List<String> quoting = new ArrayList<>();
    for (String template : isBuilt ? List.of(written) : templates) {
      if (template.replace(VALUE, "").contains(VALUE_VARIABLE)) {
        return RequestViolation.NOT_VALID;
      } else if (template.contains(VALUE)) {
        quoting.add(template);
      }
    }
    if (!quoting.isEmpty()) {
      message =
          quoting.stream()
              .map(template -> withoutValue(violation.getMessage(), template, rejected.get()))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(RequestViolation.NOT_VALID);
    } else if (KEY.matcher(isBuilt ? written : templates.get(0)).matches()) {
      // The text of a key that only the validator can find may quote the value unseen.
      message = TargetSecrets.maskValue(message, rejected.get());
    }
    return isBuilt || hasUnknownParts ? secrets.get().mask(message) : message;
  }

  /** Masks the value just where the template puts it. Returns null if it is not found there. */
  private static @Nullable String withoutValue(String message, String template, String value) {
    String[] parts = template.split(Pattern.quote(VALUE), -1);
    StringBuilder masked = new StringBuilder();
    int position = 0;
    for (int i = 1; i < parts.length; i++) {
      // The words next to the value, up to another placeholder, show where it stands.
      String before = parts[i - 1].substring(parts[i - 1].lastIndexOf('}') + 1).replace("\\", "");
      String after = parts[i].split("\\$?\\{", 2)[0].replace("\\", "");
      int start = message.indexOf(before + value + after, position);
      if (start < 0) {
        return null;
      }
      masked.append(message, position, start + before.length()).append(Secrets.MASK);
      position = start + before.length() + value.length();
    }
    return masked.append(message, position, message.length()).toString();
  }
}
