package dev.errorstarter.internal.chain;

import org.jspecify.annotations.Nullable;

/**
 * A bug in how the app makes an error, such as a mistyped code. It is always a logged 500, even in
 * an app that maps its superclass.
 */
public final class Misuse extends IllegalArgumentException {

  private static final long serialVersionUID = 1L;

  public Misuse(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
