package org.mapschema.instances.internal.read;

import java.util.Optional;

/** What a list's sizes count. */
public enum SizeUnit {
  UNKNOWN("without a unit"),
  BYTES("in bytes"),
  /** Bytes, from numbers that each carry a unit. */
  CONVERTED("converted to bytes"),
  /** The list names one unit for all, and the capacity is taken to be in it too. */
  AS_NAMED("in the list's own unit"),
  RESIDUES("in residues");

  final String phrase;

  SizeUnit(String phrase) {
    this.phrase = phrase;
  }

  Optional<ListUnit> implied() {
    return switch (this) {
      case BYTES, CONVERTED -> Optional.of(ListUnit.BYTES);
      case RESIDUES -> Optional.of(ListUnit.RESIDUES);
      case UNKNOWN, AS_NAMED -> Optional.empty();
    };
  }
}
