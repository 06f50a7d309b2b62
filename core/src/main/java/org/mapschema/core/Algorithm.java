package org.mapschema.core;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A way to find a mapping schema: reducers of bounded load in which every required pair meets.
 *
 * <p>Implementations are found through {@link java.util.ServiceLoader}. To add one, extend {@link
 * Construction}.
 */
public interface Algorithm {
  /** The families of algorithms. */
  enum Kind {
    PAPER,
    BEST_OF,
    EXACT,
    PLUGIN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * An entry of the catalogue, in words.
   *
   * @param kind the family
   * @param summary what it does
   * @param precondition the instances that it accepts
   * @param guarantee what is known of its results
   */
  record Description(Kind kind, String summary, String precondition, String guarantee) {}

  /** The name on the command line. */
  String name();

  Description description();

  /** Why this algorithm does not apply; empty if it does. */
  Optional<String> whyNot(Instance instance, Options options);

  /**
   * Runs the algorithm and verifies its schema.
   *
   * @throws InputException if the algorithm does not apply
   * @throws FaultException if its schema is invalid or contradicts a bound
   */
  Result solve(Instance instance, Options options);

  /** Whether it heeds {@link Options#withStart}. A construction builds its own schema instead. */
  default boolean improvesOnStart() {
    return false;
  }

  /** What it knows beyond A2A and X2Y at one capacity. It is handed nothing else. */
  default Set<Extension> extensions() {
    return Set.of();
  }

  /** The names of its techniques, for {@link Statistics} and {@link Options#withoutTechniques}. */
  default List<String> techniques() {
    return List.of();
  }

  /** Runs the algorithm with the default options. */
  default Result solve(Instance instance) {
    return solve(instance, Options.defaults());
  }

  /** Every algorithm on the class path. */
  static List<Algorithm> all() {
    return ServiceLoader.load(Algorithm.class, Algorithm.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparing(algorithm -> algorithm.description().kind()))
        .toList();
  }

  /** The algorithm of this name on the class path. */
  static Algorithm named(String name) {
    return named(name, all());
  }

  /** The algorithm of this name in a catalogue. */
  static Algorithm named(String name, List<Algorithm> catalogue) {
    return catalogue.stream()
        .filter(algorithm -> algorithm.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no algorithm '"
                        + name
                        + "'; choose from "
                        + catalogue.stream()
                            .map(Algorithm::name)
                            .collect(Collectors.joining(", "))));
  }
}
