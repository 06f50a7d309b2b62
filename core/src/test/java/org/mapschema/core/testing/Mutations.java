package org.mapschema.core.testing;

import java.util.List;
import java.util.Random;

/** Seeded damage to text, for fuzzing readers. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "#",
          "-",
          ".",
          "e",
          "0",
          "9",
          "[",
          "]",
          "{",
          "}",
          ":",
          ">",
          "\\",
          "\0",
          "é",
          "\ufeff",
          "1e999999999",
          "99999999999999999999",
          "null",
          "MiB",
          "x",
          "\"\"",
          "total",
          "size",
          "2147483648");

  private Mutations() {}

  public static String of(String text, Random random) {
    StringBuilder mutant = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(mutant.length() + 1);
      int to = Math.min(mutant.length(), from + random.nextInt(1 + random.nextInt(12)));
      switch (random.nextInt(4)) {
        case 0 -> mutant.delete(from, to);
        case 1 -> mutant.insert(random.nextInt(mutant.length() + 1), mutant.substring(from, to));
        case 2 -> mutant.insert(from, PIECES.get(random.nextInt(PIECES.size())));
        default -> mutant.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return mutant.toString();
  }
}
