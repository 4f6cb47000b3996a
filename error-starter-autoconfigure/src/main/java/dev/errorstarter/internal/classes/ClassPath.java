package dev.errorstarter.internal.classes;

/** Tells which optional libraries the app has. */
public final class ClassPath {
  private ClassPath() {}

  public static boolean has(String className) {
    try {
      Class.forName(className, false, ClassPath.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }
}
