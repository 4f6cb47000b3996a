package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A link as every printed form of a chain takes it: traces, maps, log lines and debug output.
 *
 * @param message without its cause's; an empty string if it has none
 * @param showsFrames decoding frames takes much memory, so a long chain shows them only near its
 *     ends
 */
public record PrintedLink(Link link, String message, boolean showsFrames) {
  private static final int STACKS_AT_EACH_END = 100;

  /** Returns the links of a chain with the default secret keys masked. */
  public static List<PrintedLink> of(Chain chain) {
    return of(chain, chain.ownMessages(ValueText.DEFAULT));
  }

  /** Returns the links of an error for a form that shows info, with each definition's defaults. */
  public static List<PrintedLink> withDefaultInfo(@Nullable Throwable error) {
    return of(new Chain(error).withDefaultInfo(ValueText.DEFAULT));
  }

  public static List<PrintedLink> of(Chain chain, List<String> messages) {
    List<PrintedLink> printed = new ArrayList<>();
    for (Link link : chain.links()) {
      int depth = printed.size();
      int toAnEnd = Math.min(depth, messages.size() - 1 - depth);
      printed.add(new PrintedLink(link, messages.get(depth), toAnEnd < STACKS_AT_EACH_END));
    }
    return printed;
  }

  public Throwable error() {
    return link.error();
  }

  public String heading() {
    return link.heading(message);
  }

  /** Returns the public and the private info, plain and masked. */
  public Map<String, @Nullable Object> info() {
    Map<String, @Nullable Object> info = new LinkedHashMap<>(link.info());
    info.putAll(link.facts().privateInfo());
    info.replaceAll(
        (key, value) ->
            Secrets.DEFAULT.hides(key, value)
                ? Secrets.MASK
                : MaskedValues.of(value, Secrets.DEFAULT));
    return info;
  }

  public Stream<String> frames() {
    return Arrays.stream(Throwables.stack(error())).map(String::valueOf);
  }

  /** Returns the suppressed exceptions, without the one that only carries this link's facts. */
  public List<Throwable> suppressed() {
    return Throwables.suppressed(error()).stream()
        .filter(other -> !(other instanceof Attachment))
        .toList();
  }
}
