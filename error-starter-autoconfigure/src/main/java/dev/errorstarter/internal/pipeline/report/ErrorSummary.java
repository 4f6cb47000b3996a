package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.CodedException;
import dev.errorstarter.Errors;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.pipeline.fill.MaskedMessages;
import dev.errorstarter.internal.text.SafeText;
import java.util.List;

/**
 * Words an error and its causes for a log line. The line may be all that is logged, so the outer
 * messages are cut before the root cause is.
 */
record ErrorSummary(MaskedMessages messages, int maxLinks) {

  private static final int SHORTEST_WITH_NESTED_ERROR = 200;

  /** Returns about this many characters at most. */
  String of(Throwable error, int length) {
    Chain chain = new Chain(error, maxLinks);
    List<PrintedLink> links = messages.of(chain);
    int outerLinks = chain.isCut() ? links.size() : links.size() - 1;
    PrintedLink last =
        chain.isCut()
            ? messages.of(new Chain(Errors.getRoot(error), 1)).get(0)
            : links.get(outerLinks);
    String root = describe(last, chain, length);
    if (outerLinks == 0) {
      return SafeText.clip(root, length);
    }
    StringBuilder outer = new StringBuilder();
    for (int i = 0; i < outerLinks && outer.length() <= length; i++) {
      outer.append(i > 0 ? ": " : "").append(describe(links.get(i), chain, length));
    }
    root = SafeText.clip(root, Math.max(length / 2, length - outer.length()));
    return SafeText.clip(outer.toString(), Math.max(0, length - root.length())) + ": " + root;
  }

  private String describe(PrintedLink link, Chain chain, int length) {
    String message = SafeText.clip(link.message(), length);
    String text =
        link.error() instanceof CodedException && !message.isEmpty()
            ? message
            : link.link().heading(message);
    if (link.error() instanceof MultiError several && length >= SHORTEST_WITH_NESTED_ERROR) {
      text += ", the first: " + of(several.getErrors().get(0), length / 3);
    }
    for (Throwable suppressed : link.error().getSuppressed()) {
      if (suppressed instanceof Complaint && !Complaint.isSettled(suppressed, chain)) {
        text += ": [" + messages.of(new Chain(suppressed, 1)).get(0).message() + "]";
      }
    }
    return text;
  }
}
