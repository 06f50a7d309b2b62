package org.mapschema.instances;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.ReadSettings;

/** Settles what a file leaves in doubt. Immutable: each {@code with} method copies. */
public final class ReadOptions {
  /** The layouts of a file. */
  public enum Format {
    /** Judge by the content. The bin-packing layouts are never assumed. */
    AUTO,
    /** An instance in JSON. */
    JSON,
    /** A list or table of sizes. */
    LIST,
    /** Sequences, whose lengths are the sizes. */
    FASTA,
    /** BPPLIB: the count, the capacity, then a size, or a size and its demand, on each line. */
    BPPLIB,
    /** The cutting-stock files of BPPLIB; the same as {@link #BPPLIB}. */
    CSP,
    /** OR-Library's binpack files, which hold several named lists. */
    ORLIB;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Format format = Format.AUTO;
  private Optional<Quantity> capacity = Optional.empty();
  private Optional<Quantity> fallbackCapacity = Optional.empty();
  private Optional<String> sizeColumn = Optional.empty();
  private Optional<String> nameColumn = Optional.empty();
  private Optional<Character> delimiter = Optional.empty();
  private Optional<Character> decimalMark = Optional.empty();
  private Optional<String> entry = Optional.empty();
  private OptionalInt indexBase = OptionalInt.empty();
  private Consumer<String> notices = notice -> {};

  private ReadOptions() {}

  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.capacity = capacity;
    copy.fallbackCapacity = fallbackCapacity;
    copy.sizeColumn = sizeColumn;
    copy.nameColumn = nameColumn;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.entry = entry;
    copy.indexBase = indexBase;
    copy.notices = notices;
    change.accept(copy);
    return copy;
  }

  public ReadOptions withFormat(Format format) {
    return with(o -> o.format = format);
  }

  /** Overrides the file's capacity. */
  public ReadOptions withCapacity(Quantity capacity) {
    return with(o -> o.capacity = Optional.of(capacity));
  }

  /** The capacity to use if neither the file nor {@link #withCapacity} gives one. */
  public ReadOptions withFallbackCapacity(Quantity capacity) {
    return with(o -> o.fallbackCapacity = Optional.of(capacity));
  }

  /** The column of sizes, by its header or its number from 1. */
  public ReadOptions withSizeColumn(String column) {
    return with(o -> o.sizeColumn = Optional.of(column));
  }

  /** The column of names, by its header or its number from 1; {@code 0} is none. */
  public ReadOptions withNameColumn(String column) {
    return with(o -> o.nameColumn = Optional.of(column));
  }

  /** The character between columns; a space stands for any run of blanks. */
  public ReadOptions withDelimiter(char delimiter) {
    if (",;|\t ".indexOf(delimiter) < 0) {
      throw new InputException(
          "the delimiter must be a comma, a semicolon, a bar, a tab or a space");
    }
    return with(o -> o.delimiter = Optional.of(delimiter));
  }

  /** The decimal mark of a table, a point or a comma. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException("the decimal mark must be a point or a comma");
    }
    return with(o -> o.decimalMark = Optional.of(mark));
  }

  /** Which list or design to take from a file that holds several. */
  public ReadOptions withEntry(String entry) {
    return with(o -> o.entry = Optional.of(entry));
  }

  /** Reads the numbers of a schema as indices that start at 0 or at 1. */
  public ReadOptions withIndexBase(int base) {
    if (base != 0 && base != 1) {
      throw new InputException("the index base must be 0 or 1");
    }
    return with(o -> o.indexBase = OptionalInt.of(base));
  }

  /** Told of each line that was passed over and of each assumption made. */
  public ReadOptions withNotices(Consumer<String> notices) {
    return with(o -> o.notices = notices);
  }

  /** The capacity to use: the one given here, or else the one that a file states. */
  public Quantity capacityOr(Optional<Quantity> stated) {
    return capacity
        .or(() -> stated)
        .or(() -> fallbackCapacity)
        .orElseThrow(() -> new InputException("the capacity is missing; give it with --capacity"));
  }

  ReadSettings settings() {
    return new ReadSettings(
        format,
        capacity,
        sizeColumn,
        nameColumn,
        delimiter,
        decimalMark,
        entry,
        indexBase,
        notices);
  }
}
