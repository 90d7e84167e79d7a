package dev.troupe.io.internal.table.column;

import java.util.List;
import java.util.Optional;

/** Where an edge table keeps its weights. */
public sealed interface WeightSource {
  /** The table has no weights. */
  record None() implements WeightSource {}

  /**
   * The weights are in a column.
   *
   * @param decimalComma whether the table shows that a comma is its decimal mark
   * @param doubt a warning to show if the weights are used
   * @param ambiguous whether other columns are just as likely, so that a command that requires
   *     weights must ask the user to name one
   * @param customary whether its heading or position marks it as the weights, so that it is read
   *     even if weights are optional
   */
  record Column(
      int index, boolean decimalComma, Optional<String> doubt, boolean ambiguous, boolean customary)
      implements WeightSource {}

  /**
   * In the Python dictionary that NetworkX writes as the third cell.
   *
   * @param sample the dictionaries of the first rows
   */
  record Dictionary(List<String> sample) implements WeightSource {}
}
