package org.mapschema.verification;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.text.Plural;

/**
 * The sentences of an {@link Explanation}.
 *
 * @param instance an instance in which each pair fits
 * @param result a result on it
 * @param leastCost the cost of each input's least copies
 * @param mostCopies the most that one input needs
 */
record Account(Instance instance, Result result, long leastCost, long mostCopies) {
  List<String> sentences() {
    if (instance.pairCount() == 0) {
      return List.of("No pair has to meet, so no reducer is needed.");
    }
    List<String> sentences = new ArrayList<>();
    boolean cost = result.objective() == Objective.COST;
    long counted =
        cost ? leastCost : Math.max(mostCopies, instance.room().fewestCarrying(leastCost));
    sentences.add(
        "An input of size w has at most q - w of room for its partners in each reducer, and they"
            + " must all be packed into its copies. The least numbers of copies cost "
            + amount(leastCost)
            + (cost ? "." : ", and take at least " + Plural.of(counted, "reducer") + "."));
    if (result.status() == Status.INFEASIBLE) {
      sentences.add(
          "It is infeasible: "
              + String.join("; ", result.notes())
              + ". That rests on "
              + support()
              + ".");
    } else if (result.lowerBound() > counted) {
      sentences.add(
          "More is needed: the bound of "
              + result.objective().inUserUnit(instance, result.lowerBound()).toPlainString()
              + (cost ? "" : " reducers")
              + " rests on "
              + support()
              + ".");
    } else if (result.lowerBound() == counted) {
      sentences.add("That is the lower bound.");
    }
    result.schema().ifPresent(schema -> sentences.add(spending(schema)));
    return sentences;
  }

  private String support() {
    String by = result.proof().by();
    return switch (result.proof().kind()) {
      case SOLVER -> "the word of a solver, " + by + ", which is not checked";
      case CERTIFICATE -> "a certificate that the independent checker has accepted";
      case BOUND ->
          "the theorem "
              + by
              + LowerBounds.of(instance).all().stream()
                  .filter(bound -> bound.name().equals(by))
                  .findFirst()
                  .map(bound -> " (" + bound.basis() + ")")
                  .orElse("");
    };
  }

  private String spending(Schema schema) {
    long extra = result.cost() - leastCost;
    String copies =
        extra == 0
            ? "The schema pays for no further copy"
            : "The schema pays " + amount(extra) + " for further copies";
    if (result.objective() == Objective.REDUCERS) {
      BigInteger room =
          Arrays.stream(instance.room().capacitiesFor(schema.loads(instance)))
              .mapToObj(BigInteger::valueOf)
              .reduce(BigInteger.ZERO, BigInteger::add);
      BigDecimal unused =
          new BigDecimal(room.subtract(BigInteger.valueOf(result.cost())), instance.decimals());
      copies +=
          unused.signum() == 0
              ? ", and its reducers are full"
              : ", and its reducers leave "
                  + unused.stripTrailingZeros().toPlainString()
                  + " unused";
    }
    return copies
        + (result.status() == Status.OPTIMAL ? "; it is optimal." : "; a better one may exist.");
  }

  private String amount(long cost) {
    return instance.inUserUnit(cost).toPlainString();
  }
}
