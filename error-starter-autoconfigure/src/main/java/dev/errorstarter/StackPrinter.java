package dev.errorstarter;

import dev.errorstarter.internal.chain.Attachment;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.ValueText;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints chains as text, without recursion. */
final class StackPrinter {

  /** Decoding frames takes much memory, so a longer chain shows them only near its two ends. */
  private static final int STACKS_AT_EACH_END = 100;

  private static final int DEEPEST_INDENT = 16;
  private static final StackTraceElement[] NO_FRAMES = {};
  private static final Pattern FRAMEWORK =
      Pattern.compile(
          "(java|javax|jdk|sun|com\\.sun|jakarta|kotlin|reactor|io\\.netty|io\\.micrometer|tools\\.jackson"
              + "|org\\.(springframework|apache|eclipse\\.jetty|hibernate|junit))\\..*|.*\\$\\$SpringCGLIB\\$\\$.*");

  private final StringBuilder text = new StringBuilder();
  private final List<StackOption> options;

  StackPrinter(StackOption... options) {
    this.options = List.of(options);
  }

  /** A link that waits to be printed. */
  private record Entry(
      Link link,
      String caption,
      String message,
      int indent,
      boolean withFrames,
      @Nullable Throwable enclosing) {}

  String fullStack(@Nullable Throwable error) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Entry> waiting = new ArrayDeque<>();
    push(waiting, error, "", 0, null, seen);
    for (Entry entry = waiting.poll(); entry != null; entry = waiting.poll()) {
      String indent = "\t".repeat(Math.min(entry.indent, DEEPEST_INDENT));
      text.append(indent)
          .append(entry.caption)
          .append(entry.link.heading(entry.message))
          .append('\n');
      if (entry.withFrames) {
        frames(entry.link.error(), entry.enclosing, indent);
      }
      Throwable[] suppressed = entry.link.error().getSuppressed();
      for (int i = suppressed.length - 1; i >= 0; i--) {
        if (!(suppressed[i] instanceof Attachment)) {
          push(
              waiting,
              suppressed[i],
              "Suppressed: ",
              entry.indent + 1,
              entry.withFrames ? entry.link.error() : null,
              seen);
        }
      }
    }
    return text.toString();
  }

  String ownStack(Throwable error) {
    Chain chain = new Chain(error);
    text.append(chain.links().get(0).heading(chain.ownMessages(ValueText.DEFAULT).get(0)))
        .append('\n');
    frames(error, null, "");
    return text.toString();
  }

  String summary(@Nullable Throwable error) {
    Chain chain = new Chain(error);
    List<String> messages = chain.ownMessages(ValueText.DEFAULT);
    int size = messages.size();
    for (int i = 0; i < size; i++) {
      Link link = chain.links().get(i);
      String code = link.facts().effectiveCode();
      Map<String, @Nullable Object> info = ErrorMaps.ownInfo(link);
      String line =
          link.name()
              + (code != null ? " [" + code + "]" : "")
              + (messages.get(i).isEmpty() ? "" : ": " + messages.get(i))
              + (info.isEmpty() ? "" : " " + info);
      text.append(i > 0 ? "Caused by: " : "").append(SafeText.oneLine(line)).append('\n');
      if (i == size - 1 || (options.contains(StackOption.ALL_STACKS) && showsFrames(i, size))) {
        frames(link.error(), null, "");
      }
    }
    return text.toString();
  }

  static boolean showsFrames(int depth, int size) {
    return depth < STACKS_AT_EACH_END || depth >= size - STACKS_AT_EACH_END;
  }

  /** Puts a chain in front of what waits, up to and with its first link that was seen before. */
  private static void push(
      Deque<Entry> waiting,
      @Nullable Throwable error,
      String caption,
      int indent,
      @Nullable Throwable enclosing,
      Set<Throwable> seen) {
    Causes causes = new Causes(error);
    int size = 0;
    Throwable repeated = null;
    while (repeated == null && causes.hasNext()) {
      Throwable link = causes.next();
      if (seen.add(link)) {
        size++;
      } else {
        repeated = link;
      }
    }
    if (repeated != null) {
      waiting.push(
          new Entry(
              new Link(repeated),
              size == 0 ? caption : "Caused by: ",
              "[shown elsewhere]",
              indent,
              false,
              null));
    }
    Chain chain = new Chain(error, size);
    List<String> messages = chain.ownMessages(ValueText.DEFAULT);
    boolean withFrames = indent == 0 || (enclosing != null && indent < DEEPEST_INDENT);
    for (int i = size - 1; i >= 0; i--) {
      Throwable outer = i > 0 ? chain.links().get(i - 1).error() : enclosing;
      waiting.push(
          new Entry(
              chain.links().get(i),
              i > 0 ? "Caused by: " : caption,
              messages.get(i),
              indent,
              withFrames && showsFrames(i, size),
              outer));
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
