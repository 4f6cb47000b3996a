package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.CodedException;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.chain.ThrowSites;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.MaskedMessages;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.text.SafeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * An error in a form that is safe to hand to a logger: bounded, with secrets masked, and with no
 * message that throws or that could pass for a log line.
 */
public final class PrintableError {

  private static final int MESSAGE_LENGTH = 2000;
  private static final int ALL_MESSAGES_LENGTH = 16_000;
  private static final int LATE_MESSAGE_LENGTH = 200;
  private static final int FRAMES = 300;
  private static final int ALL_FRAMES = 3000;
  private static final int LATE_FRAMES = 5;

  private static final int DEEPEST_SUPPRESSED = 4;

  private static final Pattern QUERY = Pattern.compile("\\?[^\"\\s]*|(?<=error=\").*");

  private final Throwable error;

  private final Chain chain;
  private final List<PrintedLink> links;

  private final MaskedMessages masking;
  private int framesLeft = ALL_FRAMES;

  private int linksLeft;
  private int charactersLeft = ALL_MESSAGES_LENGTH;
  private boolean changed;

  public PrintableError(
      Throwable error, ProblemSettings settings, InputQuotingExceptions inputQuoting) {
    this.error = error;
    this.masking = new MaskedMessages(settings.secrets(), inputQuoting);
    this.linksLeft = settings.maxLinks();
    this.chain = new Chain(error, settings.maxLinks());
    this.links = masking.of(chain);
  }

  /** Returns the messages of all links, hidden ones too, and any complaints. */
  String summary(int length) {
    StringJoiner summary = new StringJoiner(": ");
    for (int i = 0; i < links.size() && summary.length() < length; i++) {
      Link link = links.get(i).link();
      String message = SafeText.clip(links.get(i).message(), length);
      summary.add(
          link.error() instanceof CodedException && !message.isEmpty()
              ? message
              : link.heading(message));
      for (Throwable suppressed : link.error().getSuppressed()) {
        if (suppressed instanceof Complaint && !Complaint.isSettled(suppressed, chain)) {
          summary.add("[" + masking.of(new Chain(suppressed, 1)).get(0).message() + "]");
        }
      }
    }
    return SafeText.clip(summary.toString(), length);
  }

  /** Equal for failures with the same code, classes and origin, whatever their messages say. */
  long fingerprint(String code) {
    long hash = code.hashCode();
    for (PrintedLink link : links) {
      hash = 31 * hash + link.error().getClass().getName().hashCode();
    }
    for (PrintedLink link :
        links.size() > 1 ? List.of(links.get(0), links.get(links.size() - 1)) : links) {

      for (StackTraceElement frame : ThrowSites.originalFrames(link.error())) {
        // Reflection changes its frames once a method is hot.
        if (!frame.getClassName().startsWith("jdk.internal.reflect.")) {
          hash = 1_000_003 * hash + 31L * frame.getClassName().hashCode() + frame.getLineNumber();
        }
      }
    }
    return hash;
  }

  /**
   * Returns the error itself unless a message shows a secret, for a tool that sets its own bounds.
   */
  public Throwable withoutSecrets() {
    return masking.differs() ? throwable() : error;
  }

  /** Returns the error itself if that is safe, since log tools group by its class; else a copy. */
  public Throwable throwable() {
    Throwable copy = copy(chain, links, 0);
    return changed || masking.differs() ? copy : error;
  }

  private Throwable copy(Chain causes, List<PrintedLink> printed, int depth) {
    changed |= causes.isCut() || causes.isCyclic();
    linksLeft -= printed.size();
    List<Copy> copies = new ArrayList<>();
    printed.forEach(link -> copies.add(copy(link, depth)));
    if (causes.isCut()) {
      // The root is what an operator wants most.
      Chain root = new Chain(Errors.getRoot(printed.get(printed.size() - 1).error()), 1);
      copies.add(new Copy("… more causes, down to the root"));
      copies.add(copy(masking.of(root).get(0), DEEPEST_SUPPRESSED));
    }
    for (int i = 1; i < copies.size(); i++) {
      copies.get(i - 1).initCause(copies.get(i));
    }
    return copies.get(0);
  }

  private Copy copy(PrintedLink original, int depth) {
    Link link = original.link();
    String message = original.message();
    boolean reactorTrace = link.error().getClass().getName().equals(Frames.REACTOR_TRACE);
    String clipped =
        SafeText.clip(message, charactersLeft > 0 ? MESSAGE_LENGTH : LATE_MESSAGE_LENGTH);
    String text = SafeText.oneLine(reactorTrace ? QUERY.matcher(clipped).replaceAll("") : clipped);
    // A logger prints a coded error's message with those of all its causes.
    String printed = SafeText.of(link.error());
    charactersLeft -= Math.min(printed.length(), MESSAGE_LENGTH);
    changed |=
        reactorTrace
            ? message.contains("?") || message.contains("error=\"")
            : !text.equals(message)
                || charactersLeft < 0
                || !Throwables.isPrintable(link.error())
                || !printed.equals(SafeText.oneLine(SafeText.clip(printed, MESSAGE_LENGTH)));
    Copy copy =
        new Copy(
            SafeText.oneLine(SafeText.clip(link.heading(null), LATE_MESSAGE_LENGTH))
                + (text.isEmpty() ? "" : ": " + text));
    copy.setStackTrace(framesOf(link.error()));
    for (Throwable suppressed : link.error().getSuppressed()) {
      if (Complaint.isSettled(suppressed, chain)) {
        changed = true;
        continue;
      } else if (linksLeft <= 0 || depth >= DEEPEST_SUPPRESSED) {
        changed = true;
        copy.addSuppressed(new Copy("… more"));
        break;
      }
      Chain others = new Chain(suppressed, linksLeft);
      copy.addSuppressed(copy(others, masking.of(others), depth + 1));
    }
    return copy;
  }

  private StackTraceElement[] framesOf(Throwable link) {
    StackTraceElement[] frames = Throwables.stack(link);
    int count =
        Math.min(
            frames.length,
            framesLeft > 0 || (framesLeft > -ALL_FRAMES && Throwables.cause(link) == null)
                ? FRAMES
                : LATE_FRAMES);
    framesLeft -= count;
    changed |= count < frames.length;
    return Arrays.copyOf(frames, count);
  }

  /** Stands in for one link; its message begins with that link's class. */
  @SuppressWarnings("OverrideThrowableToString") // this class's own name would only mislead
  private static final class Copy extends Exception {
    private static final long serialVersionUID = 1L;

    Copy(String heading) {
      super(heading);
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }

    @Override
    public String toString() {
      return String.valueOf(getMessage());
    }
  }
}
