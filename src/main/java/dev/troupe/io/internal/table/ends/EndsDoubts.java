package dev.troupe.io.internal.table.ends;

import dev.troupe.internal.Setting;
import dev.troupe.io.internal.table.LayoutException;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.doubt.DeferredDoubt;
import dev.troupe.io.internal.table.doubt.Doubts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks for signs that the best two columns of a table still do not hold edges.
 *
 * @param nextBest the pairs that a warning offers instead
 */
record EndsDoubts(
    TableSample sample, EndsCandidate ends, List<EndsCandidate> nextBest, Doubts doubts) {
  private static final int FEW_ROWS = 10;
  private static final double NEXT_TO_NONE = 0.02;
  private static final String NAME_THEM =
      "name the columns with " + Setting.SOURCE_COLUMN + " and " + Setting.TARGET_COLUMN;

  void examine() {
    ColumnPair pair = ends.pair();
    if (sample.rows().isEmpty()) {
      return;
    }
    refuseVertexTable();
    examineEmptyCells();
    Optional<ColumnProfile> noNames =
        columns()
            .filter(column -> column.kind() == CellKind.TIME || column.kind() == CellKind.DECIMAL)
            .findFirst();
    boolean alike = pair.isOfOneKind();
    if (noNames.isPresent() && !(alike && ends.pairing() == Headings.Pairing.STANDARD)) {
      String doubt =
          "column %s is read as vertices, but holds %s; %s"
              .formatted(
                  noNames.get().label(),
                  noNames.get().kind() == CellKind.TIME ? "times" : "fractions",
                  NAME_THEM + offer());
      if (alike) {
        doubts.add(new DeferredDoubt.FewSharedNames(0.2, doubt));
      } else {
        doubts.add(doubt);
      }
    } else if (pair.sharedNameFraction() < NEXT_TO_NONE
        && !pair.sharesText()
        && needsSharedNames()) {
      doubts.add(
          new DeferredDoubt.FewSharedNames(
              ends.hasPairedHeadings() || pair.right().index() == 1 ? 0 : NEXT_TO_NONE,
              "columns %s are read as the ends, but share no name, or hardly any; if they are two kinds of vertex, confirm it with %s, or else name the right columns%s"
                  .formatted(pair.labels(), ends.settings(), offer())));
    }
    if (sample.hasHeader()
        && ends.pairing() == Headings.Pairing.NONE
        && pair.bothAre(CellKind.INTEGER)) {
      examineNumberings();
    }
  }

  /**
   * Throws or warns if this looks like a table with a row per vertex: it has a column of unique
   * ids, and no column that refers to them.
   */
  private void refuseVertexTable() {
    Optional<ColumnProfile> ids =
        sample.columns().stream()
            .filter(column -> Headings.isVertex(column.heading()) && column.neverRepeats())
            .findFirst();
    if (ids.isEmpty() || ends.pairing() != Headings.Pairing.NONE || ends.pair().sharesText()) {
      return;
    }
    boolean attribute =
        columns()
            .anyMatch(
                column ->
                    Headings.isCommunity(column.heading()) || Headings.isLabel(column.heading()));
    boolean labelled =
        sample.columns().stream()
            .anyMatch(
                column ->
                    Headings.isLabel(column.heading()) && column.cells().equals(ids.get().cells()));
    if (attribute
        || labelled
        || (sample.isWholeFile()
            && ends.pair().sharedNameFraction() == 0
            && ends.pair().includes(ids.get()))) {
      throw new LayoutException(
          "this looks like a table of vertices, with a row for each "
              + ids.get().label()
              + "; give the table of edges instead, or "
              + NAME_THEM);
    }
    if (ends.pair().includes(ids.get())
        && !columns()
            .allMatch(
                column ->
                    Headings.isIdentifier(column.heading())
                        || Headings.isVertex(column.heading()))) {
      doubts.add(
          "columns %s are read as the ends, but this may be a table of vertices; confirm it with %s"
              .formatted(ends.pair().labels(), ends.settings()));
    }
  }

  /**
   * Whether it is suspicious that the two columns share no names. It is not always, because those
   * of a star or a bipartite graph share none either.
   */
  private boolean needsSharedNames() {
    ColumnPair pair = ends.pair();
    boolean others =
        sample.columns().stream()
            .filter(
                column ->
                    !pair.includes(column)
                        && EndsScore.canHoldNames(column, sample)
                        && !column.isConstant())
            .anyMatch(
                column ->
                    column.kind() == CellKind.TEXT
                        || columns().anyMatch(end -> end.kind() == CellKind.INTEGER));
    if (ends.hasPairedHeadings()) {
      // In a table headed drug, target and source, the source is a database.
      return others
          && (ends.reversed() || ends.pairing() != Headings.Pairing.STANDARD || followsRicherText())
          && sample.rows().size() >= FEW_ROWS;
    }
    boolean star =
        columns().anyMatch(column -> column.distinct().size() == 1) && sample.isWholeFile();
    if (!sample.hasHeader() && sample.rows().size() < FEW_ROWS && pair.isOfOneKind()) {
      return false;
    }
    return others || (!star && columns().anyMatch(ColumnProfile::neverRepeats));
  }

  /** Whether a text column before the sources has more distinct values than they have. */
  private boolean followsRicherText() {
    return sample.columns().stream()
        .limit(ends.source().index())
        .anyMatch(
            column ->
                column.kind() == CellKind.TEXT
                    && !sample.isRowNames(column)
                    && !Headings.isIdentifier(column.heading())
                    && column.distinct().size() > ends.source().distinct().size());
  }

  /**
   * Warns if the columns may number different things. Users and films that are each numbered from 1
   * would be merged into one set of vertices.
   */
  private void examineNumberings() {
    String doubt =
        ("columns %s may number different things; name them apart with "
                + Setting.BIPARTITE
                + ", or confirm one numbering with %s")
            .formatted(ends.pair().labels(), ends.settings());
    if (ends.pair().loops() > 0
        && columns().allMatch(column -> Headings.isIdentifier(column.heading()))) {
      doubts.add(doubt);
    } else {
      doubts.add(new DeferredDoubt.SeparateNumberings(doubt));
    }
  }

  /**
   * People leave a cell empty to mean the one above it. Then each name stands once, and the first
   * row has one.
   */
  private void examineEmptyCells() {
    ColumnProfile left = ends.pair().left();
    if (!left.cells().get(0).isEmpty()
        && left.neverRepeats()
        && 4 * (left.cells().size() - left.filled()) >= left.cells().size()
        && left.filled() + 1 < ends.pair().right().filled()) {
      doubts.add(
          "the rows that are empty in column "
              + left.label()
              + " are read as vertices without an edge; if an empty cell means the one above it, fill it in");
    }
  }

  private String offer() {
    return nextBest.stream()
        .map(other -> other.pair().labels() + " (" + other.settings() + ")")
        .reduce((one, other) -> one + " or " + other)
        .map(pairs -> ", such as " + pairs)
        .orElse("");
  }

  private Stream<ColumnProfile> columns() {
    return ends.pair().columns();
  }
}
