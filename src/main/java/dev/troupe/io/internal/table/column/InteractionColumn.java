package dev.troupe.io.internal.table.column;

import dev.troupe.io.internal.table.HeaderFinder;
import dev.troupe.io.internal.table.ends.EndsCandidate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds and splits the column in which Cytoscape's edge tables hold both ends of an edge, as in
 * "oak (pp) elm".
 */
public final class InteractionColumn {
  private InteractionColumn() {}

  /** The source and the target, if the cell has just one interaction in brackets between them. */
  public static Optional<List<String>> ends(String cell) {
    int open = cell.indexOf(" (");
    int close = cell.indexOf(") ", open + 1);
    return open > 0
            && close > 0
            && close + 2 < cell.length()
            && cell.indexOf(") ", close + 1) < 0
            && cell.lastIndexOf(" (", close) == open
        ? Optional.of(List.of(cell.substring(0, open), cell.substring(close + 2)))
        : Optional.empty();
  }

  /** The column, if the table has no others that are headed as the ends. */
  public static Optional<EndsCandidate> find(TableSample sample) {
    if (Stream.of("interaction", "shared interaction").noneMatch(sample.headings()::contains)
        || HeaderFinder.bestPairing(sample.headings()).isAtLeast(Headings.Pairing.PAIRED)) {
      return Optional.empty();
    }
    return sample.columns().stream()
        .filter(
            column ->
                column.heading().matches("(shared )?name")
                    && column.cells().stream().limit(1).anyMatch(cell -> ends(cell).isPresent()))
        .findFirst()
        .map(
            column ->
                new EndsCandidate(
                    new ColumnPair(column, column), Headings.Pairing.STANDARD, false));
  }
}
