package org.mapschema.instances.internal.read.schema;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mapschema.core.InputException;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.instances.SizeList;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.JsonReader;
import org.mapschema.instances.output.Text;

/** The fields of a result that describe its inputs. Any of them may be missing. */
final class ResultFields {
  private final List<String> names = new ArrayList<>();
  private final List<BigDecimal> sizes = new ArrayList<>();
  private final Map<String, BigDecimal> figures = new HashMap<>();
  private boolean ours;
  private boolean marksJobs;
  private boolean balanced;

  /** Reads or skips one field. */
  void note(String key, JsonParser parser) throws IOException {
    ours |= key.equals("format");
    balanced |= ours && key.equals("balance");
    marksJobs |= parser.currentToken().isStructStart() && JobStatus.isHeading(key);
    if ((key.equals("names") || (key.equals("sizes") && ours))
        && parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        if (key.equals("names") && parser.currentToken().isScalarValue()) {
          HeapLimit.WORDS.require(names.size());
          names.add(parser.getText());
        } else if (parser.currentToken().isNumeric()) {
          HeapLimit.WORDS.require(sizes.size());
          sizes.add(Amounts.parse(parser.getText(), '.').value());
        } else {
          throw new InputException(
              "expected a name or a size but found " + Text.quote(parser.getText()));
        }
      }
    } else if (parser.currentToken().isNumeric()) {
      figures.put(key, JsonReader.decimal(parser));
    } else {
      parser.skipChildren();
    }
  }

  /** Whether another program's document has a list that may tell the jobs' fates. */
  boolean mayMarkJobs() {
    return marksJobs && !ours;
  }

  /** Whether its indices count from 0, whatever the user says of other files. */
  boolean describesInputs() {
    return ours || !names.isEmpty();
  }

  /** The schema of reducers over these groups of the result's indices. */
  Schema matched(Members known, int[][] groups, int[] members, int[] ends) {
    FormerInputs former = new FormerInputs(known);
    former.hasNames = !names.isEmpty();
    int count = Math.max(names.size(), sizes.size());
    if (count == 0) {
      int highest = Arrays.stream(groups).flatMapToInt(Arrays::stream).max().orElse(-1);
      count =
          (int)
              Math.min(
                  highest + 1L, known.partial ? SizeList.MAX_INPUTS : known.instance.inputCount());
    }
    for (int i = 0; i < count; i++) {
      former.add(
          new FormerInputs.Input(
              i,
              i < names.size() ? names.get(i) : Integer.toString(i),
              i < sizes.size() ? sizes.get(i) : null));
    }
    Optional.ofNullable(figures.get("xCount"))
        .map(BigDecimal::toString)
        .map(Ints::tryParse)
        .filter(x -> ours && x >= 0)
        .ifPresent(
            x -> {
              former.wasInX(x - 1);
              former.wasInY(x);
            });
    BigDecimal reducers = figures.get("reducerCount");
    if (ours && reducers != null && reducers.compareTo(BigDecimal.valueOf(ends.length)) == 0) {
      Optional.ofNullable(figures.get("cost")).ifPresent(former::wasWholeAt);
    }
    Schema schema = former.matched(groups, members, ends);
    int first =
        Optional.ofNullable(figures.get("firstJob"))
            .map(BigDecimal::toString)
            .map(Ints::tryParse)
            .filter(job -> balanced && job >= 0 && job < 1 << 30)
            .orElse(0);
    known.balanced = balanced;
    if (former.hasAllItsJobs()) {
      known.jobNumbers = Ints.asList(Items.range(first, first + ends.length));
    }
    return schema;
  }
}
