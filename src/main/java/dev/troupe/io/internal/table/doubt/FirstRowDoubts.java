package dev.troupe.io.internal.table.doubt;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.table.BipartiteNames;
import dev.troupe.io.internal.table.HeaderFinder;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.ends.EndsCandidate;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.NumberParser;
import java.util.List;
import java.util.stream.Stream;

/**
 * Looks for signs that the first row of a table, which was not recognised as a header, is a header
 * or a line of counts and not an edge.
 */
public final class FirstRowDoubts {
  /** An edge count below this too often matches the first row of a tiny graph by chance. */
  private static final int LEAST_COUNT = 3;

  private FirstRowDoubts() {}

  public static void examine(
      TableSample sample,
      EndsCandidate ends,
      Delimiter delimiter,
      boolean bipartite,
      Doubts doubts) {
    if (sample.rows().size() < 2) {
      return;
    }
    List<String> first = sample.rows().get(0);
    if (Math.max(ends.source().index(), ends.target().index()) >= first.size()
        || first.stream().anyMatch(cell -> cell.length() > GraphLimits.NAME_BYTES / 4)) {
      return;
    }
    List<List<String>> below = sample.rows().subList(1, sample.rows().size());
    String read =
        "the first row, "
            + MessageText.quote(String.join(" ", first))
            + ", is read as an edge, but ";
    String remedy = "; settle it with " + Setting.HEADER + " or " + Setting.NO_HEADER;
    if (delimiter.isCsv()
        && first.get(0).equals("0")
        && Headings.arePlaceholders(first)
        && !bipartite
        && below.size() > LEAST_COUNT) {
      // pandas heads unnamed columns with 0, 1 and so on.
      doubts.add(
          new DeferredDoubt.FirstRowIsHeader("0", "1", read + "its names never recur" + remedy));
    } else if (first.size() <= 3 && first.stream().allMatch(cell -> cell.matches("\\d{1,18}"))) {
      examineCounts(first, below, read + "could count the vertices and the edges" + remedy, doubts);
    } else if (first.stream().allMatch(cell -> CellKind.of(cell) == CellKind.TEXT)) {
      List<ColumnProfile> columns =
          Stream.of(ends.source(), ends.target())
              .map(end -> new ColumnProfile(end.index(), first.get(end.index()), below))
              .toList();
      String source = columns.get(0).heading();
      String target = columns.get(1).heading();
      if (delimiter.isCsv() && Headings.pairing(source, target) == Headings.Pairing.STANDARD) {
        doubts.add(read + "could be a header" + remedy);
      } else if (areHeadingLetters(source, target)
          || !columns.stream().allMatch(FirstRowDoubts::looksLikeAName)) {
        doubts.add(
            new DeferredDoubt.FirstRowIsHeader(
                source,
                bipartite ? BipartiteNames.PREFIX + target : target,
                read + "its names never recur" + remedy));
      }
    }
  }

  /**
   * Whether two letters look like headings, as u and v do. The pair a and b does not count, because
   * vertices that are named by letters start there.
   */
  private static boolean areHeadingLetters(String source, String target) {
    return source.matches("[b-zB-Z]")
        && Headings.pairing(source, target) == Headings.Pairing.PAIRED;
  }

  private static void examineCounts(
      List<String> first, List<List<String>> below, String doubt, Doubts doubts) {
    long vertices = Long.parseLong(first.get(0));
    long edges = Long.parseLong(first.get(first.size() - 1));
    boolean bounds =
        below.stream()
            .flatMap(row -> row.stream().limit(2))
            .allMatch(cell -> NumberParser.parse(cell) <= vertices);
    if (bounds
        && edges >= LEAST_COUNT
        && (first.size() == 2 || first.get(0).equals(first.get(1)))) {
      doubts.add(new DeferredDoubt.FirstRowIsCounts(edges, doubt));
    }
  }

  /**
   * Whether the first cell follows the same pattern as those below, as P0417 above P0032 does, or a
   * above c.
   */
  private static boolean looksLikeAName(ColumnProfile column) {
    String form = HeaderFinder.form(column.heading());
    return HeaderFinder.headingResemblesCells(column)
        || (form.contains("digit")
            && !Headings.isIdentifier(column.heading())
            && column.heading().chars().filter(Character::isDigit).count() > 1
            && column.distinct().stream().anyMatch(cell -> HeaderFinder.form(cell).equals(form)));
  }
}
