package dev.troupe.io.internal.table.column;

import dev.troupe.io.internal.text.NumberParser;
import java.util.List;
import java.util.regex.Pattern;

/** What a cell of a table looks like. */
public enum CellKind {
  /** Empty, or a program's word for a missing value. */
  MISSING,
  /** A whole number, also if it is written as 2.0. */
  INTEGER,
  DECIMAL,
  /** A date or a time of day. */
  TIME,
  TEXT;

  /** How R, pandas, SQL and spreadsheets write a missing value. */
  public static final List<String> MISSING_VALUES =
      List.of(
          "NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NULL", "null", "None", "\\N", "#N/A", "#REF!",
          "#VALUE!");

  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+(\\.0+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?\\d{1,3}([,.' \\u00A0\\u202F]\\d{3}){1,6}([.,]\\d+)?");
  private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
  private static final Pattern DATE_OR_TIME =
      Pattern.compile(
          "(?i)(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.](\\d\\d){1,2}|\\d\\d?:\\d\\d(:[\\d.]+)?"
              + "|\\d\\d?[- ]"
              + MONTH
              + "[- ]\\d{2,4}|"
              + MONTH
              + " \\d\\d?,? \\d{4})([T ,].*)?");

  public static CellKind of(String cell) {
    int digits = 0;
    for (int i = 0; i < cell.length(); i++) {
      digits += cell.charAt(i) >= '0' && cell.charAt(i) <= '9' ? 1 : 0;
    }
    if (digits == 0) {
      return cell.isEmpty() || MISSING_VALUES.contains(cell) ? MISSING : TEXT;
    } else if (digits == cell.length() || WHOLE.matcher(cell).matches()) {
      return INTEGER;
    } else if (DATE_OR_TIME.matcher(cell).matches()) {
      return TIME;
    }
    return !Double.isNaN(NumberParser.parse(cell.replace(',', '.')))
            || GROUPED.matcher(cell).matches()
        ? DECIMAL
        : TEXT;
  }

  public boolean isNumber() {
    return this == INTEGER || this == DECIMAL;
  }
}
