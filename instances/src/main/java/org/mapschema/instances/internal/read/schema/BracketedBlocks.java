package org.mapschema.instances.internal.read.schema;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.JsonReader;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Text;

/**
 * Blocks in braces or brackets, as mathematicians, Sage, GAP and Python write them. The innermost
 * are the blocks.
 */
final class BracketedBlocks {
  private static final Pattern TOKEN =
      Pattern.compile(
          "'[^']*+'|\"[^\"]*+\"|[\\[\\](){}]|\\.\\.|\\d++(?=\\.\\.)|[^\\s,;\\[\\](){}]++");
  private static final Pattern NOISE =
      Pattern.compile(
          "\\b(?:frozenset|[sS]et|list|(?:np\\.)?array|c)(?=\\()|\\\\(?=[{}])|(?<=[\\]})])\\.\\s*+$");
  private static final Pattern BLOCKS_FIELD = Pattern.compile("\\bblocks\\s*+:=\\s*+");
  private static final Pattern DATA =
      Pattern.compile("\\s*+[\\[({](?:.*[\\]})\\[({,;]|[^\\]})]*)\\s*+");

  private final Members known;
  private final Deque<Group> open = new ArrayDeque<>();
  private final List<Group> blocks = new ArrayList<>();
  private int outermost;
  private boolean nested;

  private static final class Group {
    final char bracket;
    final Line line;
    final int blocksBefore;
    final List<String> words = new ArrayList<>();

    Group(char bracket, Line line, int blocksBefore) {
      this.bracket = bracket;
      this.line = line;
      this.blocksBefore = blocksBefore;
    }
  }

  BracketedBlocks(Members known) {
    this.known = known;
  }

  Schema read(List<Line> lines) {
    lines.forEach(new JobStatus(known)::refuseFailure);
    int field = Iterables.indexOf(lines, line -> BLOCKS_FIELD.matcher(line.text()).find());
    if (field >= 0) {
      readField(lines.subList(field, lines.size()));
    } else {
      lines.forEach(this::readLine);
    }
    if (!open.isEmpty()) {
      throw known.source.error(open.element().line.number(), "a bracket is never closed");
    }
    if (blocks.isEmpty()) {
      throw new InputException(known.source.name() + " holds no blocks");
    }
    if (nested && outermost > 1) {
      throw new InputException(known.source.name() + " holds several lists of blocks; keep one");
    }
    if (!nested && blocks.get(0).bracket == '(' && blocks.get(blocks.size() - 1).bracket != '(') {
      known.omissions.add(blocks.remove(0).line, "was passed over as the design's parameters");
    }
    List<Row> rows = blocks.stream().map(block -> new Row(block.line, expanded(block))).toList();
    return new IncidenceMatrix(known).read(rows).orElseGet(() -> known.resolve(rows));
  }

  /** A GAP record has other lists beside its blocks. */
  private void readField(List<Line> lines) {
    known.omissions.add("the field 'blocks'", "was read, and the rest of the record passed over");
    for (int i = 0; i < lines.size() && outermost == 0; i++) {
      String text = lines.get(i).text();
      for (Matcher token =
              TOKEN.matcher(
                  i == 0 ? Splitter.on(BLOCKS_FIELD).limit(2).splitToList(text).get(1) : text);
          outermost == 0 && token.find(); ) {
        accept(token.group(), lines.get(i));
      }
    }
  }

  private void readLine(Line line) {
    String text = NOISE.matcher(line.text()).replaceAll("");
    Matcher label = SchemaLines.LABEL.matcher(text);
    String data = label.lookingAt() ? text.substring(label.end()) : text;
    if (open.isEmpty() && blocks.isEmpty() && !DATA.matcher(data).matches()) {
      known.omissions.add(line, "was passed over as text above the blocks");
    } else {
      TOKEN.matcher(data).results().forEach(token -> accept(token.group(), line));
    }
  }

  private void accept(String token, Line line) {
    if (token.length() == 1 && "[({".contains(token)) {
      if (open.size() >= JsonReader.MAX_DEPTH) {
        throw known.source.error(
            line.number(), "the brackets nest deeper than the limit of " + JsonReader.MAX_DEPTH);
      }
      open.push(new Group(token.charAt(0), line, blocks.size()));
    } else if (open.isEmpty()) {
      throw known.source.error(line.number(), Text.quote(token) + " stands outside the brackets");
    } else if (token.length() == 1 && "])}".contains(token)) {
      close(open.pop(), token, line);
    } else {
      open.element()
          .words
          .add(token.matches("'.*'|\".*\"") ? token.substring(1, token.length() - 1) : token);
    }
  }

  private void close(Group group, String bracket, Line line) {
    int inside = blocks.size() - group.blocksBefore;
    if ("[({".indexOf(group.bracket) != "])}".indexOf(bracket)) {
      throw known.source.error(line.number(), "'" + bracket + "' closes a '" + group.bracket + "'");
    }
    if (inside > 0 && !group.words.isEmpty()) {
      throw known.source.error(
          line.number(), Text.quote(group.words.get(0)) + " stands between the blocks");
    }
    if (inside == 0) {
      blocks.add(group);
    }
    nested |= inside > 1;
    outermost += open.isEmpty() ? 1 : 0;
  }

  /** GAP writes [1 .. 4] and [1, 3 .. 7] for ranges. */
  private List<String> expanded(Group block) {
    int dots = block.words.indexOf("..");
    if (dots < 1 || dots > 2 || block.words.size() != dots + 2) {
      return block.words;
    }
    long[] ends =
        block.words.stream()
            .map(Ints::tryParse)
            .filter(Objects::nonNull)
            .mapToLong(Integer::longValue)
            .toArray();
    long step = ends.length != dots + 1 ? 0 : dots == 1 ? 1 : ends[1] - ends[0];
    if (step <= 0 || (ends[dots] - ends[0]) / step >= known.instance.inputCount()) {
      throw known.source.error(
          block.line.number(),
          Text.quote(String.join(" ", block.words)) + " is not a range of inputs");
    }
    return LongStream.iterate(ends[0], member -> member <= ends[dots], member -> member + step)
        .mapToObj(Long::toString)
        .toList();
  }
}
