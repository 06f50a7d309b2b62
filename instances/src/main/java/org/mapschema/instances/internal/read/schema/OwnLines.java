package org.mapschema.instances.internal.read.schema;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.write.ReducerLines;

/** Reads back our own lines of reducers, before anything about them is guessed. */
record OwnLines(Members known) {
  /** Empty unless every line is just as we would write it for these inputs. */
  Optional<Schema> read() {
    ReadSettings options = known.options;
    if (options.schemaLayout().isPresent()
        || options.schemaHeader().isPresent()
        || !options.schemaColumns().isEmpty()) {
      return Optional.empty();
    }
    List<int[]> reducers = new ArrayList<>();
    boolean[] fits = {true};
    boolean[] wordy = {false};
    long[] entries = {0};
    Line.scan(
        known.source,
        line -> {
          List<String> words = line.words();
          int[] inputs = words.stream().mapToInt(this::input).toArray();
          boolean byWords =
              known.instance.hasNames() && words.stream().anyMatch(known::isWordyName);
          wordy[0] |= byWords;
          // Only their order tells indices from a label, a header or a row of bits.
          fits[0] &=
              inputs.length > 1
                  && Ints.min(inputs) >= 0
                  && (byWords
                      || Comparators.isInStrictOrder(
                          Ints.asList(inputs), Comparator.naturalOrder()))
                  && line.text().equals(ReducerLines.line(known.instance, inputs));
          entries[0] += inputs.length + 2;
          if (entries[0] > HeapLimit.INDICES.most()) {
            throw known.source.error(line.number(), HeapLimit.INDICES.excess());
          }
          return fits[0] && reducers.add(inputs);
        },
        comment -> fits[0] = false);
    if (!fits[0]
        || reducers.isEmpty()
        || (known.instance.hasNames()
            && !wordy[0]
            && options.indexBase().isPresent()
            && !options.sharedIndexBase())) {
      return Optional.empty();
    }
    if (known.instance.hasNames()) {
      return Optional.of(Schema.of(reducers));
    }
    if (reducers.size() > 2
        && IntStream.range(0, reducers.size())
            .allMatch(r -> reducers.get(r)[0] == r + Math.min(1, reducers.get(0)[0]))) {
      known.omissions.add(
          "the first numbers",
          "count up, and were read as inputs; --schema-layout numbered reads them as labels");
    }
    return Optional.of(known.rebased(reducers.toArray(int[][]::new), true));
  }

  private int input(String word) {
    if (known.instance.hasNames()) {
      return known.indexOfName.getOrDefault(word, -1);
    }
    Integer index = Ints.tryParse(word);
    return index == null || index >= known.instance.inputCount() ? -1 : index;
  }
}
