package dev.errorstarter.rig;

/** An exception, or a value, whose every way of describing itself throws. */
public class Hostile extends RuntimeException {
  @Override
  public String getMessage() {
    throw new IllegalStateException("no message");
  }

  @Override
  public String toString() {
    throw new IllegalStateException("no text");
  }
}
