package org.mapschema.spark.examples;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/** A name with a set of words: a person's friends, or a document's terms. */
final class Bag implements Serializable {
  private static final long serialVersionUID = 1;

  /** Shorter first, so that numbers come in their natural order. */
  private static final Comparator<String> NAME_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final String name;
  private final String[] words;

  Bag(String name, Iterable<String> words) {
    this.name = name;
    this.words = Sets.newTreeSet(words).toArray(String[]::new);
  }

  static List<String> split(String line) {
    return Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(line);
  }

  long size() {
    return words.length;
  }

  int shared(Bag other) {
    int shared = 0;
    for (int i = 0, j = 0; i < words.length && j < other.words.length; ) {
      int order = words[i].compareTo(other.words[j]);
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return shared;
  }

  /** Both names as two cells, the smaller first. */
  String namesWith(Bag other) {
    return NAME_ORDER.compare(name, other.name) <= 0
        ? Csv.row(name, other.name)
        : Csv.row(other.name, name);
  }

  @Override
  public String toString() {
    return name;
  }
}
