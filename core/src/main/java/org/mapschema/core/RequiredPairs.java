package org.mapschema.core;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which inputs of an instance must meet. Bounds, the verifier, searches and provers ask here, and
 * so need not know the {@link Problem}.
 *
 * <p>The inputs fall into sides: runs of inputs that have the same partners. A link says that every
 * input of one side must meet every other input of a second side, which may be the same.
 */
public final class RequiredPairs {
  private final List<Side> sides;
  private final List<Link> links;

  /** Each input from this one on must meet each earlier one that lies before {@link #firstEnd}. */
  private final int secondStart;

  private final int firstEnd;

  /**
   * Consecutive inputs with the same partners. Two of equal size are interchangeable.
   *
   * @param from the first
   * @param to one past the last
   */
  public record Side(int from, int to) {
    public int count() {
      return to - from;
    }

    public IntStream inputs() {
      return IntStream.range(from, to);
    }
  }

  /**
   * Two sides that must meet.
   *
   * @param first the side that does not come later
   * @param second the other, or the same again
   */
  public record Link(Side first, Side second) {
    /** Whether it is about the pairs within one side. */
    public boolean isWithin() {
      return first.equals(second);
    }

    public long count() {
      return isWithin()
          ? first.count() * (first.count() - 1L) / 2
          : (long) first.count() * second.count();
    }
  }

  private RequiredPairs(List<Side> sides) {
    this.sides = sides;
    Link link = new Link(sides.get(0), sides.get(sides.size() - 1));
    links = link.count() == 0 ? List.of() : List.of(link);
    firstEnd = link.first.to;
    secondStart = link.second.from;
  }

  static RequiredPairs all(int inputs) {
    return new RequiredPairs(List.of(new Side(0, inputs)));
  }

  static RequiredPairs across(int xCount, int inputs) {
    return new RequiredPairs(List.of(new Side(0, xCount), new Side(xCount, inputs)));
  }

  /** The sides, in the inputs' order. One may be empty. */
  public List<Side> sides() {
    return sides;
  }

  /** The links that hold a pair. No pair is in two. */
  public List<Link> links() {
    return links;
  }

  public long count() {
    return links.isEmpty() ? 0 : links.get(0).count();
  }

  public boolean mustMeet(int a, int b) {
    return a != b && Math.min(a, b) < firstEnd && Math.max(a, b) >= secondStart;
  }

  /** Whether an input is the first of its side. */
  public boolean startsSide(int input) {
    return input == 0 || input == secondStart;
  }
}
