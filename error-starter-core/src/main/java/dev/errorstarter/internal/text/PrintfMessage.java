package dev.errorstarter.internal.text;

import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Formats a message as {@link String#format} does, but lets the caller say what a %s prints. */
public final class PrintfMessage {
  private static final Pattern SPECIFIER =
      Pattern.compile("%(?:(\\d+)\\$)?([-#+ 0,(<]*)\\d*(?:\\.\\d+)?([a-zA-Z%])");

  private PrintfMessage() {}

  /** Throws an {@link IllegalArgumentException} if the arguments do not fit the format. */
  public static String format(
      String format, List<@Nullable Object> arguments, UnaryOperator<Object> textOf) {
    boolean[] usedAsText = new boolean[arguments.size()];
    boolean[] usedOtherwise = new boolean[arguments.size()];
    int next = 0;
    int index = -1;
    for (Matcher specifier = SPECIFIER.matcher(format); specifier.find(); ) {
      String conversion = specifier.group(3);
      if (conversion.equals("%") || conversion.equals("n")) {
        continue;
      } else if (!specifier.group(2).contains("<")) {
        index = specifier.group(1) != null ? Integer.parseInt(specifier.group(1)) - 1 : next++;
      }
      if (index >= 0 && index < arguments.size()) {
        (conversion.equalsIgnoreCase("s") ? usedAsText : usedOtherwise)[index] = true;
      }
    }
    @Nullable Object[] values = arguments.toArray();
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value != null && usedAsText[i] && !(usedOtherwise[i] && isNumberOrDate(value))) {
        values[i] = textOf.apply(value);
      }
    }
    return String.format(Locale.ROOT, format, values);
  }

  private static boolean isNumberOrDate(Object value) {
    return value instanceof Number
        || value instanceof Character
        || value instanceof TemporalAccessor
        || value instanceof Date
        || value instanceof Calendar;
  }
}
