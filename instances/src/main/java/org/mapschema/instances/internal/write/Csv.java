package org.mapschema.instances.internal.write;

import org.apache.commons.csv.CSVFormat;

/** Comma- and tab-separated values. */
public final class Csv {
  private Csv() {}

  /** The dialect of the tables that mapschema writes. */
  public static CSVFormat dialect(char delimiter) {
    return CSVFormat.RFC4180.builder().setDelimiter(delimiter).setRecordSeparator('\n').get();
  }
}
