package dev.errorstarter.internal.input;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.language.Translations.Text;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.RequestViolation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * Gives the message of a violation in the client's language and without the rejected value. The
 * validator has interpolated it in a locale that it does not tell, which may be the server's. So
 * the interpolator is asked for the right text, until the validator's own is known to be that text.
 */
final class ConstraintMessages {
  private static final String VALUE_VARIABLE = "validatedValue";
  private static final String VALUE_EXPRESSION = "${" + VALUE_VARIABLE + "}";
  private static final Pattern BUNDLE_KEY = Pattern.compile("\\{(?!jakarta\\.)[^}]*}");
  private static final Pattern TEMPLATE_SYNTAX = Pattern.compile("[$#{}\\\\]");
  private static final Pattern METHOD_CALL =
      Pattern.compile("\\$\\{[^}]*?(?<!formatter)\\.\\w+\\(");
  private static final Pattern EXPRESSION_OR_MASK =
      Pattern.compile("\\$\\{[^}]*}|" + Pattern.quote(Secrets.MASK));

  /** Clients choose the languages, so the number of entries needs a limit. */
  private static final int MAX_CONFIRMED = 2048;

  private record Key(ConstraintDescriptor<?> constraint, Languages languages) {}

  /** The validator's own messages that turned out to be right as they are. */
  private final Map<Key, Text> confirmed = new ConcurrentHashMap<>();

  private final Supplier<List<MessageInterpolator>> interpolators;
  private final Secrets secrets;

  /** A violation does not tell its validator, which may be from none of the app's factories. */
  ConstraintMessages(Iterable<ValidatorFactory> factories, Secrets secrets) {
    this.secrets = secrets;
    this.interpolators =
        SingletonSupplier.of(
                () -> {
                  List<MessageInterpolator> all = new ArrayList<>();
                  factories.forEach(factory -> all.add(factory.getMessageInterpolator()));
                  all.addAll(defaultInterpolator());
                  return all;
                })
            ::obtain;
  }

  private static List<MessageInterpolator> defaultInterpolator() {
    try {
      return List.of(Validation.byDefaultProvider().configure().getDefaultMessageInterpolator());
    } catch (ValidationException | LinkageError unavailable) {
      return List.of();
    }
  }

  /** Returns the validator's own message, without the rejected value. */
  String masked(ConstraintViolation<?> violation, String path, Supplier<String> rejected) {
    String message = violation.getMessage();
    String template = violation.getMessageTemplate();
    if (!template.contains(VALUE_VARIABLE)) {
      return maskQuotes(message, violation, path, rejected);
    }
    String masked = QuotedValues.mask(message, rejected.get());
    return transformsValue(template) || masked.equals(message)
        ? RequestViolation.NOT_VALID
        : masked;
  }

  /** A text from a bundle may quote the value unseen. Any other may quote all but a secret. */
  private String maskQuotes(
      String message, ConstraintViolation<?> violation, String path, Supplier<String> rejected) {
    if (QuotedValues.isSecret(path, secrets)) {
      return QuotedValues.maskSecret(message, rejected.get());
    }
    String template = violation.getMessageTemplate();
    return !template.startsWith("{jakarta.") && BUNDLE_KEY.matcher(template).matches()
        ? QuotedValues.mask(message, rejected.get())
        : message;
  }

  /** Returns the message in the client's language, or null if only the validator can make it. */
  @Nullable Text translated(
      ConstraintViolation<?> violation,
      String path,
      Supplier<String> rejected,
      Languages languages) {
    ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
    // A template that a validator built may hold the client's text, which must not be evaluated.
    if (!constraint.getMessageTemplate().equals(violation.getMessageTemplate())) {
      return null;
    }
    Key key = new Key(constraint, languages);
    Text text = confirmed.get(key);
    if (text != null && text.value().equals(violation.getMessage())) {
      return text;
    }
    // The same holds for message parameters, which are filled in before expressions are evaluated.
    Map<?, ?> parameters = InterpolationContext.messageParameters(violation);
    if (parameters.values().stream()
        .anyMatch(value -> TEMPLATE_SYNTAX.matcher(String.valueOf(value)).find())) {
      return null;
    }
    text = interpolate(violation, languages);
    if (text == null) {
      return null;
    } else if (!parameters.isEmpty()
        || !InterpolationContext.expressionVariables(violation).isEmpty()) {
      return new Text(maskQuotes(text.value(), violation, path, rejected), text.language());
    } else if (text.value().equals(violation.getMessage())) {
      if (confirmed.size() >= MAX_CONFIRMED) {
        confirmed.clear();
      }
      confirmed.put(key, text);
    }
    return text;
  }

  private @Nullable Text interpolate(ConstraintViolation<?> violation, Languages languages) {
    for (MessageInterpolator interpolator : interpolators.get()) {
      try {
        if (isSourceOfMessage(interpolator, violation, languages)) {
          return Translations.find(
              locale -> interpolate(interpolator, violation, locale), languages);
        }
      } catch (ValidationException | ClassCastException needsTheRealContext) {
        return null;
      }
    }
    return null;
  }

  /** Looks at a text before it evaluates it, since an expression that fails is logged. */
  private static @Nullable String interpolate(
      MessageInterpolator interpolator, ConstraintViolation<?> violation, Locale locale) {
    String template = violation.getMessageTemplate();
    String text =
        interpolator.interpolate(template, InterpolationContext.of(violation, false), locale);
    if (transformsValue(text)) {
      return RequestViolation.NOT_VALID;
    } else if (!text.replace(VALUE_EXPRESSION, "").contains("${")) {
      return text.replace(VALUE_EXPRESSION, Secrets.MASK);
    } else if (violation.getMessage().contains("${") || METHOD_CALL.matcher(text).find()) {
      // The app's validator allows fewer or more expressions than the default.
      return text.contains(VALUE_VARIABLE) ? RequestViolation.NOT_VALID : null;
    }
    return interpolator.interpolate(template, InterpolationContext.of(violation, true), locale);
  }

  /** Tells whether an expression changes the value, so that no search could find it again. */
  private static boolean transformsValue(String template) {
    return template.replace(VALUE_EXPRESSION, "").contains(VALUE_VARIABLE);
  }

  /** The validator has used either the thread's locale or the request's. */
  private static boolean isSourceOfMessage(
      MessageInterpolator interpolator, ConstraintViolation<?> violation, Languages languages) {
    String template = violation.getMessageTemplate();
    MessageInterpolator.Context context = InterpolationContext.of(violation, false);
    return fits(violation.getMessage(), interpolator.interpolate(template, context))
        || fits(
            violation.getMessage(), interpolator.interpolate(template, context, languages.first()));
  }

  /** Tells whether a message has all of a text, with anything in place of its expressions. */
  private static boolean fits(String message, String text) {
    String[] pieces = EXPRESSION_OR_MASK.split(text, -1);
    if (pieces.length == 1) {
      return message.equals(text);
    }
    int position = 0;
    for (String piece : pieces) {
      position = message.indexOf(piece, position);
      if (position < 0) {
        return false;
      }
      position += piece.length();
    }
    return message.startsWith(pieces[0]) && message.endsWith(pieces[pieces.length - 1]);
  }
}
