package org.mapschema.instances.internal.read.table;

import java.math.BigDecimal;

/**
 * How a table is to be read.
 *
 * @param rows its rows
 * @param sizeColumn the column of sizes
 * @param nameColumn the column of names, or -1
 * @param decimalMark the decimal mark of the sizes
 * @param unit what a size without a unit of its own is multiplied by
 */
record TableLayout(
    TableRows rows, int sizeColumn, int nameColumn, char decimalMark, BigDecimal unit) {}
