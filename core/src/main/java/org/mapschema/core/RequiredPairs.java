package org.mapschema.core;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which inputs of an instance must meet. Bounds, the verifier, searches and provers ask here, and
 * so need not know the {@link Problem}.
 *
 * <p>In A2A and X2Y, the inputs fall into sides: runs of inputs that have the same partners. A link
 * says that every input of one side must meet every other input of a second side, which may be the
 * same. Pairs that are {@linkplain #isListed listed} have one side, whose inputs differ, and no
 * link.
 *
 * <p>Either way, inputs with the same partners are of one <em>kind</em>.
 */
public final class RequiredPairs {
  private final List<Side> sides;
  private final List<Link> links;
  private final @Nullable PairGraph graph;

  /** Each input from this one on must meet each earlier one that lies before {@link #firstEnd}. */
  private final int secondStart;

  private final int firstEnd;

  /**
   * Consecutive inputs.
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

  private RequiredPairs(List<Side> sides, @Nullable PairGraph graph) {
    this.sides = sides;
    this.graph = graph;
    Link link = new Link(sides.get(0), sides.get(sides.size() - 1));
    links = graph != null || link.count() == 0 ? List.of() : List.of(link);
    firstEnd = link.first.to;
    secondStart = link.second.from;
  }

  static RequiredPairs all(int inputs) {
    return new RequiredPairs(List.of(new Side(0, inputs)), null);
  }

  static RequiredPairs across(int xCount, int inputs) {
    return new RequiredPairs(List.of(new Side(0, xCount), new Side(xCount, inputs)), null);
  }

  static RequiredPairs listed(PairGraph graph) {
    return new RequiredPairs(List.of(new Side(0, graph.kindOf.length)), graph);
  }

  Optional<PairGraph> graph() {
    return Optional.ofNullable(graph);
  }

  /** Whether the pairs are any others than those of A2A or X2Y. */
  public boolean isListed() {
    return graph != null;
  }

  /**
   * False where finished jobs left so many pairs that {@link #partnerKinds} has to work them out at
   * each call.
   */
  public boolean isStored() {
    return graph == null || graph.isStored();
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
    return graph != null ? graph.count : links.isEmpty() ? 0 : links.get(0).count();
  }

  public boolean mustMeet(int a, int b) {
    return a != b
        && (graph == null
            ? Math.min(a, b) < firstEnd && Math.max(a, b) >= secondStart
            : graph.rows.joins(graph.kindOf[a], graph.kindOf[b]));
  }

  /** The inputs that this one must meet, ascending. */
  public int[] partners(int input) {
    if (graph != null) {
      return graph.partners(input);
    }
    return sides
        .get(sides.size() - 1 - kindOf(input))
        .inputs()
        .filter(other -> other != input)
        .toArray();
  }

  /** Receives a pair of inputs; unless its caller says otherwise, the smaller index first. */
  public interface Visitor {
    void accept(int a, int b);
  }

  /** Visits every pair, in ascending order. */
  public void forEach(Visitor visitor) {
    for (int a = 0; a < firstEnd; a++) {
      for (int b : partners(a)) {
        if (a < b) {
          visitor.accept(a, b);
        }
      }
    }
  }

  public int partnerCount(int input) {
    if (graph != null) {
      return graph.partnerCounts[input];
    }
    return sides.size() == 1 ? firstEnd - 1 : sides.get(1 - kindOf(input)).count();
  }

  /** For listed pairs, the largest input that this one must meet, or -1. */
  public int largestPartner(int input) {
    return graph().orElseThrow().largestPartners[input];
  }

  public int kindCount() {
    return graph == null ? sides.size() : graph.members.length;
  }

  /** Two inputs of one kind and one size are interchangeable. */
  public int kindOf(int input) {
    return graph != null ? graph.kindOf[input] : input < firstEnd ? 0 : 1;
  }

  /**
   * The kinds whose inputs those of this kind must meet, ascending. It may be among them itself.
   */
  public int[] partnerKinds(int kind) {
    return graph == null ? new int[] {sides.size() - 1 - kind} : graph.rows.of(kind).clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RequiredPairs that
        && sides.equals(that.sides)
        && ((graph == null || that.graph == null)
            ? isListed() == that.isListed()
            : graph.hasPairsOf(that.graph));
  }

  @Override
  public int hashCode() {
    return Objects.hash(sides, count());
  }
}
