package dev.errorstarter.internal;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Takes the library's own frames off the top of a stack trace. */
public final class Frames {

  private static final Pattern LIBRARY =
      Pattern.compile(
          "dev\\.errorstarter\\.(Errors|ErrorRegistry|ErrorDefinition|Wrapping|client\\.(RemoteError|RemoteErrors(\\$.*)?|ProblemReader))");

  private Frames() {}

  /** For an error made inside the library, perhaps through a factory that the library called. */
  public static <T extends Throwable> T startAtCaller(T error) {
    StackTraceElement[] frames = Safe.stack(error);
    int first = 0;
    while (first < frames.length && !isLibrary(frames[first])) {
      first++;
    }
    while (first < frames.length && isLibrary(frames[first])) {
      first++;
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
