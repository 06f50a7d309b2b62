package org.mapschema.instances.internal.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.mapschema.instances.Quantity;

/** Rounds the sizes of a list as asked, and keeps count of all that the user should hear of. */
final class SizeTally {
  /** What numpy writes by default. So many digits never fit our integers. */
  private static final int FULL_PRECISION = 19;

  private int withUnit;
  private int withoutUnit;
  private int shortened;
  private int rounded;

  BigDecimal admit(Quantity amount, OptionalInt roundUp) {
    BigDecimal size = amount.value();
    withUnit += amount.inBytes() ? 1 : 0;
    withoutUnit += !amount.inBytes() && size.signum() > 0 ? 1 : 0;
    if (size.scale() <= 0) {
      return size;
    }
    if (size.precision() >= FULL_PRECISION && size.stripTrailingZeros().scale() > 0) {
      BigDecimal shortest = Amounts.shortestOfSameFloat(size);
      shortened += shortest.compareTo(size) == 0 ? 0 : 1;
      size = shortest;
    }
    if (roundUp.isPresent() && size.stripTrailingZeros().scale() > roundUp.getAsInt()) {
      rounded++;
      return size.setScale(roundUp.getAsInt(), RoundingMode.CEILING);
    }
    return size;
  }

  boolean hasRounded() {
    return rounded > 0;
  }

  SizeUnit unit(SizeUnit stated) {
    return withUnit > 0 ? SizeUnit.CONVERTED : stated;
  }

  List<String> warnings(SizeUnit stated, ReadSettings settings) {
    List<String> warnings = new ArrayList<>();
    SizeUnit unit = unit(stated);
    settings
        .capacity()
        .ifPresent(
            capacity -> {
              String amount = capacity.value().stripTrailingZeros().toPlainString();
              if (capacity.inBytes()
                  && withoutUnit > 0
                  && (unit == SizeUnit.UNKNOWN || unit == SizeUnit.RESIDUES)) {
                warnings.add(
                    "the capacity has a unit and the sizes have none, so they are held against "
                        + amount
                        + " as they stand"
                        + (unit == SizeUnit.UNKNOWN
                            ? "; that is right only if they are bytes (du needs -b or -h)"
                            : ""));
              } else if (!capacity.inBytes() && unit == SizeUnit.CONVERTED) {
                warnings.add(
                    "the sizes have a unit and the capacity has none, so it is taken as "
                        + amount
                        + " bytes");
              }
            });
    if (withUnit > 0 && withoutUnit > 0 && stated == SizeUnit.UNKNOWN) {
      warnings.add("sizes without a unit (" + withoutUnit + " of them) were taken as bytes");
    }
    if (shortened > 0) {
      warnings.add(
          "floats at full precision ("
              + shortened
              + " of them) were read as the shortest decimals that give the same floats");
    }
    if (rounded > 0) {
      warnings.add(
          "sizes were rounded up ("
              + rounded
              + " of them), so costs and bounds are those of the rounded sizes");
    }
    return warnings;
  }
}
