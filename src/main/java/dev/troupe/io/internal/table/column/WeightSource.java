package dev.troupe.io.internal.table.column;

import java.util.List;
import java.util.Optional;

/** Where an edge table keeps its weights. */
public sealed interface WeightSource {
  /** Nowhere. */
  record None() implements WeightSource {}

  /**
   * In a column.
   *
   * @param decimalComma whether the table shows that a comma is its decimal mark
   * @param doubt a warning for whoever uses the weights
   * @param ambiguous whether other columns are just as likely, so that a command that depends on
   *     the weights must ask
   * @param customary whether its heading or its place marks it as the weights, so that it is read
   *     even by those who only keep what is there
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
