package dev.errorstarter.internal.classes;

/** Compares class names with packages, for classes that may be absent from the class path. */
public final class Packages {

  private Packages() {}

  /** Tells whether the name of a class begins with one of these prefixes. */
  public static boolean contain(String className, String... prefixes) {
    for (String prefix : prefixes) {
      if (className.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
