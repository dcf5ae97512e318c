package dev.kiln.processor.config;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Returns a sentence that offers the nearest name, after a space, or "" if none is near. */
  public static String suggestion(String typed, Collection<String> names) {
    String word = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.max(1, word.length() / 3);
    int least = allowed + 1;
    String sentence = "";
    for (String name : names) {
      String candidate = name.toLowerCase(Locale.ROOT);
      int distance = edits(word, candidate);
      if (word.length() >= 3 && candidate.startsWith(word)) {
        distance = Math.min(distance, allowed);
      }
      if (distance < least) {
        least = distance;
        sentence = " Did you mean '" + name + "'?";
      }
    }
    return sentence;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
