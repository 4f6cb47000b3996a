package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.ProblemTypes;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The properties that shape a problem. */
public record ProblemSettings(
    ProblemTypes types,
    boolean flattenInfo,
    boolean debug,
    int maxLinks,
    int maxErrors,
    int maxBodyBytes,
    Secrets secrets) {
  /** What the properties are when none is set. */
  public static final ProblemSettings DEFAULT =
      new ProblemSettings(
          new ProblemTypes("/problems/"), false, false, 100, 100, 64 * 1024, Secrets.DEFAULT);

  /** Returns a problem's members with the info nested or flat, as the app wants it. */
  public Map<String, @Nullable Object> asSent(Map<String, @Nullable Object> members) {
    return flattenInfo ? Members.flattened(members) : members;
  }
}
