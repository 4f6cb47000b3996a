package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Attachment;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.text.SafeText;
import java.util.List;
import java.util.Objects;

/**
 * Tells whether a stack trace would add nothing to one that was printed before. The messages of the
 * causes do not count, since each entry's line has them. Those of suppressed exceptions do count,
 * and the errors of a batch are among those.
 */
final class StackFingerprint {

  private long hash;
  private int linksLeft;

  private StackFingerprint(String code, int maxLinks) {
    hash = code.hashCode();
    linksLeft = maxLinks;
  }

  static long of(String code, Throwable error, int maxLinks) {
    StackFingerprint fingerprint = new StackFingerprint(code, maxLinks);
    fingerprint.addChain(error, 0);
    return fingerprint.hash;
  }

  private void addChain(Throwable error, int depth) {
    Chain chain = new Chain(error, linksLeft);
    List<Link> links = chain.links();
    linksLeft -= links.size();
    // Decoding frames is the costly part, and those of the two ends cover the way between them.
    addFrames(error);
    if (links.size() > 1 || chain.isCut()) {
      addFrames(chain.isCut() ? Errors.getRoot(error) : links.get(links.size() - 1).error());
    }
    for (Link link : links) {
      add(link.error().getClass().getName().hashCode() + depth);
      if (depth > 0) {
        add(Objects.hashCode(SafeText.message(link.error())));
      }
      for (Throwable suppressed : Throwables.suppressed(link.error())) {
        if (linksLeft > 0 && depth < PrintableError.MAX_DEPTH && isFailure(suppressed)) {
          addChain(suppressed, depth + 1);
        }
      }
    }
  }

  /** The library and Reactor also use suppressed exceptions to carry notes. */
  private static boolean isFailure(Throwable suppressed) {
    return !(suppressed instanceof Attachment
        || suppressed instanceof Complaint
        || Frames.isReactorTrace(suppressed));
  }

  private void addFrames(Throwable error) {
    for (StackTraceElement frame : ThrowSites.originalFrames(error)) {
      // Reflection changes its frames once a method is hot.
      if (!frame.getClassName().startsWith("jdk.internal.reflect.")) {
        add(31L * frame.getClassName().hashCode() + frame.getLineNumber());
      }
    }
  }

  private void add(long value) {
    hash = 1_000_003 * hash + value;
  }
}
