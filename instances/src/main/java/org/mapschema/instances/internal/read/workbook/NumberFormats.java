package org.mapschema.instances.internal.read.workbook;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.mapschema.instances.internal.read.Amounts;

/** Shows a number as a date or a padded id if its style does, and otherwise with all its digits. */
final class NumberFormats {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
  private static final Pattern DATE = Pattern.compile("(?i).*(?:yy|dd|mmm|d[-./ ]?m|m[-./ ]?d).*");
  private static final Pattern PADDED = Pattern.compile("((?:\"[^\"]*\"|\\\\.){0,20})(0{2,30})");
  private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);

  /** The last day that a spreadsheet shows is in the year 9999. */
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);

  private record Style(boolean date, String prefix, int digits) {}

  private final Map<String, String> codes = new HashMap<>();
  private final List<Style> styles = new ArrayList<>();
  private String section = "";
  boolean from1904;

  /** Takes in an element of the styles' part. */
  void visit(XMLStreamReader element) {
    String name = element.getLocalName();
    if (name.matches("numFmts|cellStyleXfs|cellXfs|dxfs")) {
      section = name;
    } else if (name.equals("numFmt") && section.equals("numFmts")) {
      codes.put(Parts.attribute(element, "numFmtId"), Parts.attribute(element, "formatCode"));
    } else if (name.equals("xf") && section.equals("cellXfs")) {
      styles.add(style(Parts.attribute(element, "numFmtId")));
    }
  }

  private Style style(String id) {
    String code = codes.get(id);
    if (code == null) {
      // The built-in dates of ECMA-376, with the East Asian ones.
      return new Style(id.matches("1[4-9]|2[0-27-9]|3[0-6]|5[0-8]"), "", 0);
    }
    Matcher padded = PADDED.matcher(code);
    return padded.matches()
        ? new Style(false, padded.group(1).replaceAll("\"|\\\\(.)", "$1"), padded.group(2).length())
        : new Style(DATE.matcher(LITERALS.matcher(code).replaceAll("")).matches(), "", 0);
  }

  String show(String value, int styleIndex) {
    Style style = styleIndex < styles.size() ? styles.get(styleIndex) : new Style(false, "", 0);
    if (!style.date && Amounts.isPlain(value)) {
      return style.prefix + Strings.padStart(value, style.digits, '0');
    }
    // Longer numbers are refused where they are used.
    if (value.length() > 100) {
      return value;
    }
    BigDecimal number = new BigDecimal(value);
    if (Math.abs((long) number.scale()) > 100) {
      return value;
    }
    if (style.date && number.signum() >= 0 && number.compareTo(LAST_DAY) <= 0) {
      LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      return date(
          epoch
              .atStartOfDay()
              .plusSeconds(
                  number.multiply(SECONDS_A_DAY).setScale(0, RoundingMode.HALF_UP).longValueExact())
              .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME));
    }
    String digits = Amounts.shortestOfSameFloat(number).stripTrailingZeros().toPlainString();
    // A fourth decimal shows that the point is no thousands separator.
    return Amounts.isPlain(digits)
        ? show(digits, style.date ? styles.size() : styleIndex)
        : digits.matches(".*\\.\\d{3}") ? digits + "0" : digits;
  }

  /** An ISO date, without the time if that is midnight. */
  static String date(String iso) {
    return iso.replaceFirst("T00:00(?::00(?:\\.0+)?)?Z?$", "");
  }
}
