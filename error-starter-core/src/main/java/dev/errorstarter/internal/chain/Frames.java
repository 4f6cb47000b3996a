package dev.errorstarter.internal.chain;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the frames that Reactor has moved, and removes the library's own from a stack trace. */
public final class Frames {

  private static final Pattern LIBRARY =
      Pattern.compile(
          "dev\\.errorstarter\\.(Errors|ErrorRegistry|ErrorDefinition|ErrorMethod|InterfaceReader|ErrorProxy|Wrapping|client\\.(RemoteError|RemoteErrors(\\$.*)?|ProblemReader))");

  /**
   * At a checkpoint, Reactor adds a suppressed exception of this class to a failure, and moves all
   * of the failure's frames but the first into it. The class is not public.
   */
  public static final String REACTOR_TRACE =
      "reactor.core.publisher.FluxOnAssembly$OnAssemblyException";

  private Frames() {}

  public static @Nullable Throwable reactorTraceOf(Throwable error) {
    for (Throwable suppressed : error.getSuppressed()) {
      if (isReactorTrace(suppressed)) {
        return suppressed;
      }
    }
    return null;
  }

  public static boolean isReactorTrace(Throwable error) {
    return error.getClass().getName().equals(REACTOR_TRACE);
  }

  /**
   * Makes the stack of an error that the library created begin at the app's call. The frames of a
   * factory that the library called are removed too.
   */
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
      // Skip the JDK's proxy class, and the bridge in which Kotlin fills in default arguments.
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
