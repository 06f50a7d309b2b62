package org.mapschema.instances.internal.read.rows;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;

/**
 * Text whose cells are split by one character.
 *
 * @param source the text
 * @param delimiter the character; a space is any run of blanks
 */
public record DelimitedText(TextSource source, char delimiter) implements Rows {
  public static final String COMMENT = "was passed over as a comment";

  @Override
  public void scan(Predicate<Row> visitor, BiConsumer<Line, String> omitted) {
    Line.scan(source, line -> visitor.test(cut(line)), comment -> omitted.accept(comment, COMMENT));
  }

  public Row cut(Line line) {
    return new Row(line, line.cells(delimiter));
  }
}
