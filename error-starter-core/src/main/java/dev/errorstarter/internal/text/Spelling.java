package dev.errorstarter.internal.text;

import java.util.Arrays;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {

  private static final int LONGEST = 100;

  private Spelling() {}

  /** Returns {@code " Did you mean 'x'?"}, or the other advice if no name is close. */
  public static String suggest(String typed, Iterable<String> names, String otherwise) {
    String key = Codes.key(typed);
    if (key.length() > LONGEST) {
      return otherwise;
    }
    String best = null;
    int least = Math.max(2, key.length() / 3) + 1;
    for (String name : names) {
      String other = Codes.key(name);
      int distance =
          Math.abs(other.length() - key.length()) > least ? least + 1 : distance(key, other);
      if (distance < least || (distance == least && best != null && name.compareTo(best) < 0)) {
        least = distance;
        best = name;
      }
    }
    return best == null ? otherwise : " Did you mean '" + best + "'?";
  }

  /** Counts the insertions, deletions and replacements between two words. */
  public static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
