package dev.troupe.io.internal.table;

import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.stream.Compression;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decides what separates the cells of a table. */
final class DelimiterChoice {
  static final int SAMPLE_ROWS = 200;

  private static final Pattern WITH_DICTIONARY =
      Pattern.compile("[^{]+([ \\t,;|])\\{(|\\s*['\"].*:.*)}");
  private static final List<Delimiter> CANDIDATES =
      List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA, Delimiter.PIPE);

  private DelimiterChoice() {}

  /**
   * Chooses the delimiter that splits the most rows, or blanks if none splits half of them. In a
   * tie, it prefers the one that gives the first two columns names in common.
   */
  static Delimiter choose(RowScanner text, ReadOptionValues options) throws IOException {
    if (options.delimiter().isPresent()) {
      return Delimiter.of(options.delimiter().get());
    }
    Optional<Delimiter> beforeDictionary = beforeDictionary(text);
    if (beforeDictionary.isPresent()) {
      return beforeDictionary.get();
    }
    List<List<String>> words = text.sample(Delimiter.BLANKS, SAMPLE_ROWS);
    boolean namedCsv = Compression.innerExtension(text.innerName()).matches("csv|tsv");
    Delimiter best = Delimiter.BLANKS;
    List<List<String>> bestRows = List.of();
    for (Delimiter mark : CANDIDATES) {
      List<List<String>> rows = text.sample(mark, SAMPLE_ROWS);
      long split = countSplit(rows);
      boolean better =
          split > countSplit(bestRows)
              || (split > 0
                  && split == countSplit(bestRows)
                  && sharesNames(rows)
                  && !sharesNames(bestRows));
      if (better
          && (namedCsv || 2 * split >= rows.size())
          && !liesWithinCells(mark, best, words, rows)
          && (beginWithIntegers(rows) || !beginWithIntegers(words))) {
        best = mark;
        bestRows = rows;
      }
    }
    return best;
  }

  /**
   * If each row ends in a Python dictionary, as in an edge list from NetworkX, returns the
   * delimiter before it. Counting would mislead there, because dictionaries hold other delimiters.
   */
  static Optional<Delimiter> beforeDictionary(RowScanner text) throws IOException {
    Set<String> marks = new HashSet<>();
    for (List<String> line : text.sample(Delimiter.NONE, 20)) {
      Matcher matcher = WITH_DICTIONARY.matcher(line.get(0));
      if (!line.get(0).endsWith("}") || !matcher.matches()) {
        return Optional.empty();
      }
      marks.add(matcher.group(1));
    }
    return marks.size() == 1
        ? marks.stream().map(mark -> Delimiter.of(mark.charAt(0))).findAny()
        : Optional.empty();
  }

  /**
   * Whether a character is probably part of the cells and not a delimiter. Bars are common within
   * names, and commas within weights.
   */
  private static boolean liesWithinCells(
      Delimiter mark, Delimiter best, List<List<String>> words, List<List<String>> rows) {
    if (mark == Delimiter.PIPE) {
      return best.isCsv()
          || (countSplit(words) == words.size() && !(sharesNames(rows) && !sharesNames(words)));
    }
    return mark == Delimiter.COMMA
        && !words.isEmpty()
        && words.stream().allMatch(DelimiterChoice::hasCommasOnlyInWeights);
  }

  private static boolean hasCommasOnlyInWeights(List<String> row) {
    return row.size() > 2
        && IntStream.range(0, row.size())
            .allMatch(
                i -> !row.get(i).contains(",") || (i >= 2 && CellKind.of(row.get(i)).isNumber()));
  }

  private static long countSplit(List<List<String>> rows) {
    return rows.stream().filter(row -> row.size() > 1).count();
  }

  private static boolean sharesNames(List<List<String>> rows) {
    return new ColumnPair(new ColumnProfile(0, "", rows), new ColumnProfile(1, "", rows))
            .sharedNameFraction()
        > 0;
  }

  private static boolean beginWithIntegers(List<List<String>> rows) {
    return rows.stream()
        .allMatch(
            row ->
                row.size() >= 2
                    && CellKind.of(row.get(0)) == CellKind.INTEGER
                    && CellKind.of(row.get(1)) == CellKind.INTEGER);
  }
}
