package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.io.SpreadsheetGuard;
import picocli.CommandLine.Option;

/**
 * The flags that choose which names get a leading apostrophe in CSV, so that a spreadsheet does not
 * evaluate them as formulas.
 */
final class FormulaGuardFlags {
  @Option(
      names = "--exact-names",
      order = 62,
      description = "In CSV, put no ' before a name such as =1+1.")
  private boolean exact;

  @Option(
      names = "--spreadsheet-safe",
      order = 63,
      description = "In CSV, also put ' before a name such as @handle.")
  private boolean safe;

  SpreadsheetGuard guard() {
    require(!(exact && safe), "--exact-names and --spreadsheet-safe exclude each other");
    return exact ? SpreadsheetGuard.NONE : safe ? SpreadsheetGuard.ALL : SpreadsheetGuard.FORMULAS;
  }
}
