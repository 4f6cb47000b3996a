package dev.errorstarter.internal.chain;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the library's own frames off the top of a stack trace. */
public final class Frames {

  private static final Pattern LIBRARY =
      Pattern.compile(
          "dev\\.errorstarter\\.(Errors|ErrorRegistry|ErrorDefinition|ErrorMethod|InterfaceReader|ErrorProxy|Wrapping|client\\.(RemoteError|RemoteErrors(\\$.*)?|ProblemReader))");

  /** Reactor adds one of these to a failure, and moves all its frames but the first there. */
  public static final String REACTOR_TRACE =
      "reactor.core.publisher.FluxOnAssembly$OnAssemblyException";

  private Frames() {}

  public static @Nullable Throwable reactorTraceOf(Throwable error) {
    for (Throwable suppressed : error.getSuppressed()) {
      if (suppressed.getClass().getName().equals(REACTOR_TRACE)) {
        return suppressed;
      }
    }
    return null;
  }

  /** For an error made inside the library, perhaps through a factory that the library called. */
  public static <T extends Throwable> T startAtCaller(T error) {
    StackTraceElement[] frames = Throwables.stack(error);
    int first = 0;
    while (first < frames.length && !isLibrary(frames[first])) {
      first++;
    }
    while (first < frames.length && isLibrary(frames[first])) {
      first++;
    }
    if (first < frames.length && frames[first - 1].getClassName().endsWith(".ErrorProxy")) {
      // The JDK's proxy class, and the bridge in which Kotlin fills in default arguments.
      do {
        first++;
      } while (first < frames.length && frames[first].getMethodName().endsWith("$default"));
    }
    if (first < frames.length) {
      error.setStackTrace(Arrays.copyOfRange(frames, first, frames.length));
    }
    return error;
  }

  private static boolean isLibrary(StackTraceElement frame) {
    return LIBRARY.matcher(frame.getClassName()).matches();
  }
}
