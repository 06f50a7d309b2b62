import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;

/** Deals the inputs into three piles, each to the lightest, and joins every two piles. */
public final class Thirds extends Construction {
  @Override
  public String name() {
    return "thirds";
  }

  @Override
  protected Optional<String> precondition(Instance instance, Options options) {
    boolean fits =
        LongStream.of(build(instance, options).loads(instance))
            .allMatch(load -> load <= instance.capacity());
    return fits ? Optional.empty() : Optional.of("two piles do not fit in one reducer");
  }

  @Override
  public Schema build(Instance instance, Options options) {
    long[] loads = new long[3];
    int[] pileOf = new int[instance.inputCount()];
    for (int input = 0; input < pileOf.length; input++) {
      for (int pile = 1; pile < 3; pile++) {
        pileOf[input] = loads[pile] < loads[pileOf[input]] ? pile : pileOf[input];
      }
      loads[pileOf[input]] += instance.size(input);
    }
    List<int[]> reducers = new ArrayList<>();
    for (int absent : List.of(0, 1, 2)) {
      reducers.add(IntStream.range(0, pileOf.length).filter(i -> pileOf[i] != absent).toArray());
    }
    return Schema.of(reducers);
  }
}
