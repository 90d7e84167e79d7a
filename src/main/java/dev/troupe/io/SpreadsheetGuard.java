package dev.troupe.io;

/**
 * Which names get an apostrophe in front in CSV, so that a spreadsheet shows them as text. Troupe's
 * readers take it off again.
 */
public enum SpreadsheetGuard {
  /** No name. */
  NONE,
  /**
   * Names that could run as a formula: they begin with =, or begin with +, - or @ and hold (, | or
   * !.
   */
  FORMULAS,
  /** All that begin with =, +, - or @ and are not numbers. */
  ALL
}
