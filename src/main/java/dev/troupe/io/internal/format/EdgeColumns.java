package dev.troupe.io.internal.format;

import dev.troupe.internal.Words;
import dev.troupe.io.internal.Reading;
import dev.troupe.io.internal.text.Column;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.Numbers;
import dev.troupe.io.internal.text.Table;
import dev.troupe.io.internal.text.TextInput;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which field of an edge list's rows holds what.
 *
 * @param type -1 unless a column says "Directed" or "Undirected"
 * @param decimalComma whether the table shows that a comma is its decimal mark
 */
record EdgeColumns(
    int source, int target, int weight, int type, boolean hasWeights, boolean decimalComma) {
  static final List<Column> ENDS = List.of(Column.SOURCE, Column.TARGET);

  static EdgeColumns of(Table table, Reading options, TextInput text) {
    List<String> header = table.header();
    int type =
        values(table, Column.TYPE.in(header))
                .limit(1)
                .anyMatch(value -> value.matches("(?i)(un)?directed|mutual"))
            ? Column.TYPE.in(header)
            : -1;
    int plainWeight = Table.indexOf(header, "weight");
    int namedWeight =
        options
            .weightColumn()
            .map(name -> find(table, name, "--weight-column", text))
            .orElse(plainWeight >= 0 ? plainWeight : Column.WEIGHT.in(header));
    int[] named = {
      options
          .sourceColumn()
          .map(name -> find(table, name, "--source-column", text))
          .orElse(Column.SOURCE.in(header)),
      options
          .targetColumn()
          .map(name -> find(table, name, "--target-column", text))
          .orElse(Column.TARGET.in(header))
    };
    if (named[0] >= 0 && named[0] == named[1]) {
      throw text.error(
          "the source and the target are the same column; name both, with --source-column and --target-column");
    }
    int[] ends =
        table.complete(
            named, field -> header.size() != 2 && (field == namedWeight || field == type));
    boolean weightNamed = namedWeight >= 0 && namedWeight != ends[0] && namedWeight != ends[1];
    int next = Math.max(ends[0], ends[1]) + 1;
    int weight = weightNamed ? namedWeight : next == type ? next + 1 : next;
    boolean hasWeights =
        values(table, weight)
            .limit(1)
            .anyMatch(
                value -> weightNamed || !Double.isNaN(Numbers.parse(value.replace(',', '.'))));
    boolean commas =
        values(table, weight)
            .anyMatch(
                value ->
                    value.matches(
                        table.delimiter() == Delimiter.SEMICOLON
                            ? ".*,.*"
                            : ".*,(\\d{1,2}|\\d{4,})"));
    boolean points = values(table, weight).anyMatch(value -> value.contains("."));
    return new EdgeColumns(
        ends[0],
        ends[1],
        weight,
        type,
        hasWeights,
        commas || (table.delimiter() == Delimiter.SEMICOLON && !points));
  }

  /** By its heading, or else by its number from 1. */
  private static int find(Table table, String name, String flag, TextInput text) {
    int field = Table.indexOf(table.header(), name);
    if (field < 0 && !name.matches("[1-9]\\d{0,3}")) {
      throw text.error(
          flag
              + " "
              + Words.quote(name)
              + " is no column; "
              + (table.header().isEmpty()
                  ? "no header was found, so give a number from 1"
                  : "the header has "
                      + table.header().stream()
                          .map(Words::quote)
                          .collect(Collectors.joining(", "))));
    }
    return field >= 0 ? field : Integer.parseInt(name) - 1;
  }

  private static Stream<String> values(Table table, int field) {
    return table.sample().stream()
        .filter(row -> field >= 0 && field < row.size() && !row.get(field).isEmpty())
        .map(row -> row.get(field));
  }
}
