package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.MaskedMessages;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.text.SafeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes an error safe to hand to a logger or a span: bounded, with secrets masked, and with no
 * message that throws or that could pass for a log line.
 */
public final class PrintableError {

  /** How deeply suppressed exceptions may be nested. */
  static final int MAX_DEPTH = 4;

  // Once the total is used up, each further link gets the short limit.
  private static final int MESSAGE_LENGTH = 2000;
  private static final int TOTAL_MESSAGE_LENGTH = 16_000;
  private static final int SHORT_MESSAGE_LENGTH = 200;
  private static final int FRAMES = 300;
  private static final int TOTAL_FRAMES = 3000;
  private static final int FEW_FRAMES = 5;

  private final MaskedMessages messages;
  private final Chain chain;

  private int linksLeft;
  private int framesLeft = TOTAL_FRAMES;
  private int charactersLeft = TOTAL_MESSAGE_LENGTH;
  private boolean needsCopy;

  private PrintableError(Throwable error, MaskedMessages messages, int maxLinks) {
    this.messages = messages;
    this.chain = new Chain(error, maxLinks);
    this.linksLeft = maxLinks;
  }

  /**
   * Returns the error itself if that is safe, and otherwise a copy made of {@link StandIn}s. Like
   * the meter, it looks through a wrapper such as {@code CompletionException}. The copy keeps that
   * as a suppressed exception, since its frames tell who waited for the result.
   */
  public static Throwable of(
      Throwable error, ProblemSettings settings, InputQuotingExceptions inputQuoting) {
    MaskedMessages messages = new MaskedMessages(settings.secrets(), inputQuoting);
    PrintableError printable = new PrintableError(error, messages, settings.maxLinks());
    Throwable copy = printable.copyChain(printable.chain, 0);
    return printable.needsCopy || messages.hasMaskedAny() ? copy : error;
  }

  private Throwable copyChain(Chain causes, int depth) {
    List<PrintedLink> links = messages.of(causes);
    linksLeft -= links.size();
    // The limits go to the outer links first, but an exception can only be made after its cause.
    List<Copy> copies = new ArrayList<>();
    links.forEach(link -> copies.add(copyLink(link, depth)));
    Throwable cause = null;
    if (causes.isCut()) {
      Chain root = new Chain(Errors.getRoot(links.get(links.size() - 1).error()), 1);
      Throwable rootCopy = copyLink(messages.of(root).get(0), MAX_DEPTH).create(null);
      cause = StandIn.note("… more causes, down to the root", rootCopy);
    }
    int first = 0;
    while (depth == 0 && first < links.size() - 1 && Causes.isCarrier(links.get(first).error())) {
      first++;
    }
    needsCopy |= causes.isCut() || causes.isCyclic() || first > 0;
    for (int i = copies.size() - 1; i > first; i--) {
      cause = copies.get(i).create(cause);
    }
    Throwable copy = copies.get(first).create(cause);
    copies.subList(0, first).forEach(wrapper -> copy.addSuppressed(wrapper.create(null)));
    return copy;
  }

  private Copy copyLink(PrintedLink link, int depth) {
    return new Copy(link, messageOf(link), framesOf(link.error()), suppressedOf(link, depth));
  }

  private String messageOf(PrintedLink link) {
    if (Frames.isReactorTrace(link.error())) {
      // Another request may add its checkpoints before the logger reads the original.
      needsCopy = true;
      return ReactorCheckpoints.withoutRequestData(link.message());
    }
    int length = charactersLeft > 0 ? MESSAGE_LENGTH : SHORT_MESSAGE_LENGTH;
    String message = SafeText.oneLine(SafeText.clip(link.message(), length));
    // A logger would print a coded error's message with those of all its causes.
    String printed = SafeText.of(link.error());
    charactersLeft -= Math.min(printed.length(), MESSAGE_LENGTH);
    needsCopy |=
        !message.equals(link.message())
            || charactersLeft < 0
            || !Throwables.isPrintable(link.error())
            || !printed.equals(SafeText.oneLine(SafeText.clip(printed, MESSAGE_LENGTH)));
    return message;
  }

  private StackTraceElement[] framesOf(Throwable link) {
    StackTraceElement[] frames = Throwables.stack(link);
    boolean isRoot = Throwables.cause(link) == null;
    // Root causes have a reserve, since their frames matter most.
    boolean hasRoom = framesLeft > (isRoot ? -TOTAL_FRAMES : 0);
    int count = Math.min(frames.length, hasRoom ? FRAMES : FEW_FRAMES);
    framesLeft -= count;
    needsCopy |= count < frames.length;
    return Arrays.copyOf(frames, count);
  }

  private List<Throwable> suppressedOf(PrintedLink link, int depth) {
    List<Throwable> copies = new ArrayList<>();
    // A logger would print a hidden cause as a suppressed exception, and not as the next link.
    List<Throwable> others = Throwables.suppressed(link.error());
    needsCopy |= others.size() < link.error().getSuppressed().length;
    for (Throwable suppressed : others) {
      if (Complaint.isSettled(suppressed, chain)) {
        needsCopy = true;
      } else if (linksLeft > 0 && depth < MAX_DEPTH) {
        copies.add(copyChain(new Chain(suppressed, linksLeft), depth + 1));
      } else {
        needsCopy = true;
        copies.add(StandIn.note("… more", null));
        break;
      }
    }
    return copies;
  }

  /** The parts of one link that are printed. */
  @SuppressWarnings("ArrayRecordComponent") // it is never compared
  private record Copy(
      PrintedLink original,
      String message,
      StackTraceElement[] frames,
      List<Throwable> suppressed) {

    Throwable create(@Nullable Throwable cause) {
      String name =
          SafeText.oneLine(SafeText.clip(original.link().heading(null), SHORT_MESSAGE_LENGTH));
      Class<?> type = original.error().getClass();
      Throwable copy =
          message.isEmpty()
              ? StandIn.of(type, name, null, cause)
              : StandIn.of(type, name + ": " + message, message, cause);
      copy.setStackTrace(frames);
      suppressed.forEach(copy::addSuppressed);
      return copy;
    }
  }
}
