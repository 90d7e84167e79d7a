package dev.troupe.io.internal.table.column;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.NumberParser;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides which column of an edge table holds the weights. */
public record WeightChoice(TableSample sample, ColumnPair ends, Delimiter delimiter) {
  /** With fewer rows than this, weights may increase throughout by chance, as ids and times do. */
  private static final int ROWS_FOR_A_TREND = 10;

  public WeightSource choose(Optional<String> named) {
    if (named.isPresent()) {
      ColumnProfile column = sample.named(named.get(), Setting.WEIGHT_COLUMN.toString());
      return new WeightSource.Column(
          column.index(), hasDecimalCommas(column), Optional.empty(), false, true);
    }

    List<ColumnProfile> numeric = sample.columns().stream().filter(this::couldHoldWeights).toList();
    if (!sample.hasHeader()) {
      return byPosition(numeric);
    }
    for (Headings.Weight rank :
        List.of(Headings.Weight.EXACT, Headings.Weight.USUAL, Headings.Weight.MEASURE)) {
      List<ColumnProfile> headed =
          numeric.stream().filter(column -> Headings.weight(column.heading()) == rank).toList();
      if (!headed.isEmpty()) {
        return oneOf(headed, rank == Headings.Weight.MEASURE);
      }
    }
    List<ColumnProfile> measures =
        numeric.stream()
            .filter(
                column ->
                    !looksLikeIdsOrTimes(column) && !(column.isConstant() && numeric.size() > 1))
            .toList();
    return measures.isEmpty() ? byPosition(numeric) : oneOf(measures, true);
  }

  /**
   * Whether a column could hold weights. One whose heading or position suggests weights counts even
   * if it has bad cells, so that reading reports them.
   */
  private boolean couldHoldWeights(ColumnProfile column) {
    if (ends.includes(column) || sample.isRowNames(column) || column.filled() == 0) {
      return false;
    } else if (isHeaded(column, Headings.Weight.USUAL)) {
      return column.count(CellKind.TEXT) < column.filled()
          || isHeaded(column, Headings.Weight.EXACT);
    }
    return column.index() == afterEnds()
        ? beginsWithNumber(column)
        : column.kind().isNumber() && column.filled() == column.cells().size();
  }

  /**
   * Chooses by position. By convention the weight follows the source and target, and a time follows
   * the weight.
   */
  private WeightSource byPosition(List<ColumnProfile> numeric) {
    Optional<ColumnProfile> next =
        numeric.stream().filter(column -> column.index() == afterEnds()).findFirst();
    List<ColumnProfile> measures =
        numeric.stream()
            .filter(
                column ->
                    next.equals(Optional.of(column))
                        || !(looksLikeIdsOrTimes(column) || column.isConstant()))
            .toList();
    if (next.isPresent() && looksLikeIdsOrTimes(next.get())) {
      return column(next.get(), next.map(WeightChoice::mayBeIds), false);
    }
    return measures.isEmpty() ? new WeightSource.None() : oneOf(measures, next.isEmpty());
  }

  private WeightSource oneOf(List<ColumnProfile> columns, boolean ambiguous) {
    ColumnProfile first = columns.get(0);
    if (columns.size() == 1 && isYesOrNo(first)) {
      return column(
          first,
          Optional.of(
              "column "
                  + first.label()
                  + " is read as the weights, but holds only 0 and 1; confirm it with "
                  + Setting.WEIGHT_COLUMN),
          false);
    } else if (columns.size() == 1) {
      return column(
          first,
          Optional.of(first)
              .filter(
                  only ->
                      !isCustomary(only)
                          && only.kind() == CellKind.INTEGER
                          && only.neverRepeats()
                          && only.index() < ends.left().index())
              .map(WeightChoice::mayBeIds),
          false);
    }
    String doubt =
        "columns "
            + MessageText.list(columns.stream().map(ColumnProfile::label).toList(), 12)
            + " could each hold the weights; name one with "
            + Setting.WEIGHT_COLUMN;
    return column(first, Optional.of(doubt), ambiguous);
  }

  private boolean isYesOrNo(ColumnProfile column) {
    return sample.hasHeader()
        && !isHeaded(column, Headings.Weight.MEASURE)
        && column.distinct().equals(Set.of("0", "1"));
  }

  private static String mayBeIds(ColumnProfile column) {
    return "column "
        + column.label()
        + " is read as the weights, but looks like ids or times; name the right one with "
        + Setting.WEIGHT_COLUMN;
  }

  private WeightSource column(ColumnProfile column, Optional<String> doubt, boolean ambiguous) {
    return new WeightSource.Column(
        column.index(), hasDecimalCommas(column), doubt, ambiguous, isCustomary(column));
  }

  private boolean isCustomary(ColumnProfile column) {
    return column.index() == afterEnds() || isHeaded(column, Headings.Weight.MEASURE);
  }

  private int afterEnds() {
    return Math.max(ends.left().index(), ends.right().index()) + 1;
  }

  private boolean hasDecimalCommas(ColumnProfile column) {
    return hasDecimalCommas(
        sample.rows().stream()
            .filter(row -> column.index() < row.size())
            .map(row -> row.get(column.index()))
            .toList(),
        delimiter);
  }

  /**
   * Whether the cells use a decimal comma. If the delimiter is a semicolon, that is assumed unless
   * they have points and no commas.
   */
  public static boolean hasDecimalCommas(List<String> cells, Delimiter delimiter) {
    if (delimiter == Delimiter.SEMICOLON) {
      return cells.stream().anyMatch(cell -> cell.contains(","))
          || cells.stream().noneMatch(cell -> cell.contains("."));
    }
    return cells.stream()
        .anyMatch(cell -> cell.contains(",") && cell.matches(".*,(\\d{1,2}|\\d{4,})"));
  }

  private static boolean isHeaded(ColumnProfile column, Headings.Weight least) {
    return Headings.weight(column.heading()).compareTo(least) >= 0;
  }

  private static boolean beginsWithNumber(ColumnProfile column) {
    return column.cells().stream()
        .filter(cell -> !cell.isEmpty())
        .limit(1)
        .anyMatch(cell -> CellKind.of(cell).isNumber() || !Double.isNaN(NumberParser.parse(cell)));
  }

  /**
   * Whether a column looks like ids or times: ids never repeat, and times only increase. The
   * weights of a list that is sorted by weight also increase, so the column right after the ends
   * needs more evidence.
   */
  private boolean looksLikeIdsOrTimes(ColumnProfile column) {
    boolean follows = column.index() == afterEnds();
    boolean rises =
        column.isNonDecreasing()
            && column.filled() >= ROWS_FOR_A_TREND
            && (!follows || (column.neverRepeats() && sample.columns().size() > 3));
    return Headings.weight(column.heading()) == Headings.Weight.NOT_A_MEASURE
        || column.looksLikeUnixTime()
        || rises;
  }
}
