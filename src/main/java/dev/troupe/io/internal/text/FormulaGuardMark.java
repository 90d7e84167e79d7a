package dev.troupe.io.internal.text;

import dev.troupe.internal.Setting;
import dev.troupe.io.SpreadsheetGuard;

/**
 * Decides which names get the apostrophe of a {@link SpreadsheetGuard}, and recognises it when
 * reading. For example, {@code =1+1} is written as {@code '=1+1}.
 */
public final class FormulaGuardMark {
  public static final String NOTICE =
      "names that a spreadsheet could run are marked with ' ("
          + Setting.EXACT_NAMES
          + " marks none)";

  private FormulaGuardMark() {}

  public static boolean needsMark(SpreadsheetGuard guard, String name) {
    if (guard == SpreadsheetGuard.NONE || name.isEmpty()) {
      return false;
    }
    char first = name.charAt(0);
    if (first != '+' && first != '-' && first != '@') {
      return first == '=';
    }
    if (guard == SpreadsheetGuard.ALL) {
      return !Double.isFinite(NumberParser.parse(name));
    }
    return name.contains("(") || name.contains("|") || name.contains("!");
  }

  /** Whether a field begins with such an apostrophe, which readers must remove. */
  public static boolean isMarked(String field) {
    int marks = 0;
    while (marks < field.length() && field.charAt(marks) == '\'') {
      marks++;
    }
    return marks > 0 && needsMark(SpreadsheetGuard.ALL, field.substring(marks));
  }

  /** A text as a field of CSV from which our readers get exactly that text. */
  public static String exactField(String text) {
    return (isMarked(text) ? "\"'" : "\"") + text.replace("\"", "\"\"") + '"';
  }
}
