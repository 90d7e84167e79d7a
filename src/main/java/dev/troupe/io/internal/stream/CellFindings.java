package dev.troupe.io.internal.stream;

import dev.troupe.internal.InputChecks;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntPredicate;

/**
 * What the typed cells of a sheet or a Parquet file show, but their text does not. Whether it
 * matters depends on the columns that are then used. Columns count from 0. Thread-safe.
 */
public final class CellFindings {
  private final boolean isSheet;
  private final Map<Integer, String> roundedNumbers = new ConcurrentHashMap<>();
  private final Map<Integer, String> unsavedFormulas = new ConcurrentSkipListMap<>();

  public CellFindings(boolean isSheet) {
    this.isSheet = isSheet;
  }

  /**
   * Whether the cells are those of a spreadsheet, which takes the zeros off a number such as 007.
   */
  public boolean isSheet() {
    return isSheet;
  }

  /** Records a whole number that has more digits than its cell can hold. */
  public void addRoundedNumber(int column, String digits) {
    roundedNumbers.putIfAbsent(column, digits);
  }

  /** Records a formula that has no saved value. {@code place} begins the error message. */
  public void addUnsavedFormula(int column, String place) {
    unsavedFormulas.putIfAbsent(column, place);
  }

  /** The warning for a column that is read as names, without the file's name. */
  public Optional<String> doubtOfNames(int column) {
    return Optional.ofNullable(roundedNumbers.get(column))
        .map(
            digits ->
                "ids such as "
                    + digits
                    + " are stored as floating-point numbers, which have rounded their last digits; save the ids as text");
  }

  /** Refuses the table if a column that may be used has a formula without a value. */
  public void requireSavedValues(IntPredicate mayBeUsed) {
    unsavedFormulas.forEach(
        (column, place) ->
            InputChecks.require(
                !mayBeUsed.test(column),
                place
                    + " is a formula without a saved value; open the workbook in a spreadsheet program, and save it again"));
  }
}
