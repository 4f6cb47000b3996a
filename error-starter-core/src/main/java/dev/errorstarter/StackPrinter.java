package dev.errorstarter;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.text.SafeText;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints chains as text, without recursion. */
final class StackPrinter {

  private static final int DEEPEST_INDENT = 16;
  private static final StackTraceElement[] NO_FRAMES = {};
  private static final Pattern FRAMEWORK =
      Pattern.compile(
          "(java|javax|jdk|sun|com\\.sun|jakarta|kotlin|reactor|io\\.netty|io\\.micrometer|tools\\.jackson"
              + "|org\\.(springframework|apache|eclipse\\.jetty|hibernate|junit))\\..*|.*\\$\\$SpringCGLIB\\$\\$.*");

  private final StringBuilder text = new StringBuilder();
  private final Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Entry> waiting = new ArrayDeque<>();
  private final List<StackOption> options;

  StackPrinter(StackOption... options) {
    this.options = List.of(options);
  }

  /** A link that waits to be printed. */
  private record Entry(
      PrintedLink link, String caption, int indent, @Nullable Throwable enclosing) {}

  String fullStack(@Nullable Throwable error) {
    push(error, "", 0, null);
    for (Entry entry = waiting.poll(); entry != null; entry = waiting.poll()) {
      PrintedLink link = entry.link;
      String indent = "\t".repeat(Math.min(entry.indent, DEEPEST_INDENT));
      text.append(indent).append(entry.caption).append(link.heading()).append('\n');
      if (link.showsFrames()) {
        frames(link.error(), entry.enclosing, indent);
      }
      List<Throwable> suppressed = link.suppressed();
      for (int i = suppressed.size() - 1; i >= 0; i--) {
        push(
            suppressed.get(i),
            "Suppressed: ",
            entry.indent + 1,
            link.showsFrames() ? link.error() : null);
      }
    }
    return text.toString();
  }

  String ownStack(Throwable error) {
    text.append(PrintedLink.of(new Chain(error)).get(0).heading()).append('\n');
    frames(error, null, "");
    return text.toString();
  }

  String summary(@Nullable Throwable error) {
    for (Iterator<PrintedLink> links = PrintedLink.withDefaultInfo(error).iterator();
        links.hasNext(); ) {
      PrintedLink printed = links.next();
      String code = printed.link().facts().effectiveCode();
      Map<String, @Nullable Object> info = printed.info();
      String line =
          printed.link().name()
              + (code != null ? " [" + code + "]" : "")
              + (printed.message().isEmpty() ? "" : ": " + printed.message())
              + (info.isEmpty() ? "" : " " + info);
      text.append(text.isEmpty() ? "" : "Caused by: ").append(SafeText.oneLine(line)).append('\n');
      if (!links.hasNext() || (options.contains(StackOption.ALL_STACKS) && printed.showsFrames())) {
        frames(printed.error(), null, "");
      }
    }
    return text.toString();
  }

  /** Queues a chain to be printed next. It ends with its first link that was printed before. */
  private void push(
      @Nullable Throwable error, String caption, int indent, @Nullable Throwable enclosing) {
    int size = 0;
    for (Causes causes = new Causes(error); causes.hasNext(); size++) {
      Throwable link = causes.next();
      if (!seen.add(link)) {
        PrintedLink repeated = new PrintedLink(new Link(link), "[shown elsewhere]", false);
        waiting.push(new Entry(repeated, size == 0 ? caption : "Caused by: ", indent, null));
        break;
      }
    }
    List<PrintedLink> links = PrintedLink.of(new Chain(error, size));
    boolean withFrames = indent == 0 || (enclosing != null && indent < DEEPEST_INDENT);
    for (int i = size - 1; i >= 0; i--) {
      PrintedLink link = links.get(i);
      waiting.push(
          new Entry(
              withFrames ? link : new PrintedLink(link.link(), link.message(), false),
              i > 0 ? "Caused by: " : caption,
              indent,
              i > 0 ? links.get(i - 1).error() : enclosing));
    }
  }

  private void frames(Throwable error, @Nullable Throwable enclosing, String indent) {
    StackTraceElement[] frames = Throwables.stack(error);
    StackTraceElement[] outer = enclosing != null ? Throwables.stack(enclosing) : NO_FRAMES;
    int shared = 0;
    while (shared < Math.min(frames.length, outer.length)
        && frames[frames.length - 1 - shared].equals(outer[outer.length - 1 - shared])) {
      shared++;
    }
    int folded = 0;
    for (int i = 0; i < frames.length - shared; i++) {
      // The top frame always stays: it is where the failure happened.
      if (i > 0
          && options.contains(StackOption.FOLD_FRAMES)
          && FRAMEWORK.matcher(frames[i].getClassName()).matches()) {
        folded++;
        continue;
      }
      omitted(folded, " folded", indent);
      folded = 0;
      text.append(indent).append("\tat ").append(frames[i]).append('\n');
    }
    omitted(folded, " folded", indent);
    omitted(shared, " more", indent);
  }

  private void omitted(int count, String what, String indent) {
    if (count > 0) {
      text.append(indent).append("\t... ").append(count).append(what).append('\n');
    }
  }
}
