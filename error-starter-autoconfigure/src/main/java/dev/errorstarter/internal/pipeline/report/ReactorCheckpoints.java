package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.internal.text.SafeText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes what clients sent out of the list of checkpoints that Reactor adds to an exception. Reactor
 * offers that list only as a message.
 */
public final class ReactorCheckpoints {

  private static final int MAX_LENGTH = 2000;

  /** WebFlux adds one checkpoint with this text for each request that the exception ends. */
  private static final String END_OF_REQUEST = "[ExceptionHandlingWebHandler]";

  private static final Pattern BETWEEN_CHECKPOINTS =
      Pattern.compile("\\n(?=[^\\n]*⇢|Original Stack Trace:$)");
  private static final Pattern SOURCE = Pattern.compile(" \\[[A-Za-z]++]\\z");
  private static final Pattern QUERY = Pattern.compile("\\?\\S*+");

  private ReactorCheckpoints() {}

  public static String withoutRequestData(String message) {
    if (message.indexOf(END_OF_REQUEST) != message.lastIndexOf(END_OF_REQUEST)) {
      return "(the checkpoints are left out, since several requests share this exception)";
    }
    return BETWEEN_CHECKPOINTS
        .splitAsStream(SafeText.clip(message, MAX_LENGTH))
        .map(checkpoint -> QUERY.matcher(withoutQuotation(checkpoint)).replaceAll(""))
        .flatMap(String::lines)
        .map(line -> "\t" + SafeText.oneLine(line.strip()))
        .collect(Collectors.joining("\n"));
  }

  /** Spring puts a request's address and an error's message in quotes, and escapes neither. */
  private static String withoutQuotation(String checkpoint) {
    int quote = checkpoint.indexOf('"');
    if (quote < 0) {
      return checkpoint;
    }
    Matcher source = SOURCE.matcher(checkpoint);
    return checkpoint.substring(0, quote) + "…" + (source.find() ? source.group() : "");
  }
}
