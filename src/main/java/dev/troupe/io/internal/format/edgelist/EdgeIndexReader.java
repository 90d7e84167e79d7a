package dev.troupe.io.internal.format.edgelist;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.internal.Setting;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.LineException;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads an {@code edge_index} as PyTorch Geometric keeps it, and as NumPy saves it: one row of
 * sources and one of targets.
 */
public final class EdgeIndexReader {
  /** Two shorter rows are two edges with their attributes. */
  private static final int FEWEST_COLUMNS = 5;

  /** With fewer columns than this, the rows could still be two edges. */
  private static final int CLEARLY_WIDE = 8;

  private static final Pattern START =
      Pattern.compile("\\s*+\\d[\\d.e+]*+([,;\\t ])(?: *+\\d[\\d.e+]*+[,;\\t ]){3}");

  private EdgeIndexReader() {}

  /**
   * Returns the edges if the text has that shape, and no option says what else it is. Otherwise
   * nothing is consumed.
   */
  public static Optional<ParsedEdges> read(
      RowScanner text, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    Matcher start = START.matcher(text.head());
    if (!start.lookingAt()
        || options.format().isPresent()
        || options.asksForEdgeList()
        || options.header().orElse(false)
        || options.bipartite()) {
      return Optional.empty();
    }
    Optional<RowCursor> rows = text.restIfAtMost(2, Delimiter.of(start.group(1).charAt(0)));
    int[] sources = rows.map(EdgeIndexReader::nextRow).orElse(new int[0]);
    int[] targets = rows.map(EdgeIndexReader::nextRow).orElse(new int[0]);
    IntSet names = new IntOpenHashSet(sources);
    if (sources.length < FEWEST_COLUMNS
        || sources.length != targets.length
        || IntStream.concat(IntStream.of(sources), IntStream.of(targets))
            .allMatch(name -> name <= 1)
        || (sources.length < CLEARLY_WIDE
            && IntStream.of(targets).distinct().filter(names::contains).count() < 2)) {
      return Optional.empty();
    }
    WeightRule.requireNone(text, options, diagnostics);
    diagnostics.noteColumns("edges from row 1 to row 2, as in an edge_index");
    if (sources.length < CLEARLY_WIDE) {
      diagnostics.warn(
          text.name()
              + ": its two rows are read as the sources and the targets, but could be two edges; for that, give "
              + Setting.FORMAT.with(GraphFormat.EDGELIST));
    }
    EdgeBatch edges = new EdgeBatch(sources.length);
    IntStream.range(0, sources.length).forEach(i -> edges.add(sources[i], targets[i]));
    return Optional.of(
        ParsedEdges.ofCodes(new NameTable(), new int[0], List.of(edges), List.of(), diagnostics));
  }

  /**
   * The next row's numbers, or none unless all are vertex numbers. NumPy writes 3 as
   * 3.000000000000000000e+00.
   */
  private static int[] nextRow(RowCursor row) {
    try {
      double[] numbers =
          IntStream.range(0, row.next() ? row.count() : 0)
              .mapToDouble(field -> row.number(field, false))
              .toArray();
      return Arrays.stream(numbers).allMatch(number -> number >= 0 && number == (int) number)
          ? Arrays.stream(numbers).mapToInt(number -> (int) number).toArray()
          : new int[0];
    } catch (LineException quotes) {
      return new int[0];
    }
  }
}
