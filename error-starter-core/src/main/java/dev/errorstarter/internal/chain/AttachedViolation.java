package dev.errorstarter.internal.chain;

import java.io.Serializable;

/** A violation that the app gave to an error. The place is the member that holds the name. */
public record AttachedViolation(String place, String name, String code, String detail)
    implements Serializable {
  @Override
  public String toString() {
    return name + " " + code + ": " + detail;
  }
}
