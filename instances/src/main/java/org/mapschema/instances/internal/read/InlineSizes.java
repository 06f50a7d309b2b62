package org.mapschema.instances.internal.read;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapschema.core.InputException;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.SizeList;
import org.mapschema.instances.output.Text;

/** Sizes on a command line. */
public final class InlineSizes {
  private InlineSizes() {}

  /** Parses {@code 20,19.5,3x46}, where the last term is 46 inputs of size 3. */
  public static Sizes parse(String inline, ReadSettings settings) {
    Sizes list = new Sizes(settings);
    for (String term :
        inline.isBlank() ? List.<String>of() : Splitter.on(',').trimResults().split(inline)) {
      Matcher repeated = Pattern.compile("(.+)[x*](\\d+)").matcher(term);
      boolean many = repeated.matches();
      String size = many ? repeated.group(1).strip() : term;
      if (size.matches("\\d+\\s+\\d.*")) {
        throw new InputException(Text.quote(term) + " is not a number; split sizes with commas");
      }
      Quantity value = Quantity.parse(size);
      int times =
          many
              ? new BigInteger(repeated.group(2))
                  .min(BigInteger.valueOf(SizeList.MAX_INPUTS + 1L))
                  .intValue()
              : 1;
      list.requireRoom(times);
      for (int i = 0; i < times; i++) {
        list.add(value, null);
      }
    }
    return list.warned("the inline sizes", SizeUnit.UNKNOWN);
  }
}
