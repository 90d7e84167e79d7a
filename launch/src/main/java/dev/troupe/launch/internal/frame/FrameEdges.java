package dev.troupe.launch.internal.frame;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.ListedEdgeLabels;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.GraphLoader;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.table.BipartiteNames;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a frame that has an edge in each row, on all cores, by the rules of an edge list. Its
 * columns are headed {@code source} and {@code target}, and it may have {@code weight} and {@code
 * label}. A row with a value in the column {@code vertex} only declares that vertex.
 */
public final class FrameEdges {
  /** The edges of such a part fill whole regions of the heap, which the collector never copies. */
  private static final int MOST_ROWS_PER_PART = (1 << 19) - 8;

  /** No name has this code, so it marks an entry of a dictionary that no row has used yet. */
  private static final int NO_CODE = Integer.MIN_VALUE;

  /** What some consecutive rows hold. */
  private static final class Part {
    final EdgeBatch edges;
    final IntArrayList declared = new IntArrayList();
    int loneEnds;
    @Nullable BadInputException fault;

    Part(int rows) {
      edges = new EdgeBatch(rows);
    }
  }

  private final Frame frame;
  private final ReadOptionValues options;
  private final Diagnostics diagnostics;
  private final NameTable names = new NameTable();
  private final FrameColumn sources;
  private final FrameColumn targets;
  private final IntUnaryOperator sourceCodes;
  private final IntUnaryOperator targetCodes;
  private final @Nullable FrameColumn weights;
  private final @Nullable FrameColumn vertices;
  private final WeightRule weightRule;

  private FrameEdges(Frame frame, ReadOptionValues options) {
    this.frame = frame;
    this.options = options;
    diagnostics = new Diagnostics(options);
    diagnostics.recordNoDirection();
    sources = requireColumn("source");
    targets = requireColumn("target");
    sourceCodes = codesOf(sources, "");
    targetCodes = codesOf(targets, options.bipartite() ? BipartiteNames.PREFIX : "");
    vertices = frame.column("vertex").orElse(null);
    weightRule = new WeightRule(options, frame.column("weight").isPresent(), false, diagnostics);
    if (weightRule.isRequired() && frame.column("weight").isEmpty()) {
      throw frame.error(
          "it was loaded without weights; load it with them, or leave out --weighted");
    }
    weights = weightRule.readsWeights() ? requireColumn("weight") : null;
  }

  public static GraphLoader parse(Frame frame, ReadOptionValues options) {
    if (Stream.of(
            options.format(),
            options.header(),
            options.sourceColumn(),
            options.targetColumn(),
            options.weightColumn(),
            options.edgeLabelColumn(),
            options.delimiter(),
            options.sheet())
        .anyMatch(Optional::isPresent)) {
      throw frame.error(
          "this is no file, so it has no layout to settle; name its columns when you load it");
    }
    FrameEdges reader = new FrameEdges(frame, options);
    return new GraphLoader(
        changed -> parse(frame, changed),
        frame.name(),
        GraphFormat.EDGELIST,
        options,
        reader.diagnostics,
        reader.read());
  }

  private ParsedEdges read() {
    List<Part> parts = readParts();
    List<EdgeBatch> edges = parts.stream().map(part -> part.edges).toList();
    int loneEnds = parts.stream().mapToInt(part -> part.loneEnds).sum();
    if (loneEnds > 0 && EdgeBatch.total(edges) == 0) {
      throw frame.error("no row has both ends of an edge; name other columns");
    } else if (loneEnds > 0) {
      diagnostics.noteLoneEnds(loneEnds);
    }
    if (options.bipartite()) {
      diagnostics.note(BipartiteNames.NOTE);
      requireDifferentKinds();
    }

    ListedEdgeLabels labels = readLabels();
    return ParsedEdges.ofCodes(
        names,
        parts.stream().flatMapToInt(part -> part.declared.intStream()).toArray(),
        edges,
        List.of(),
        diagnostics,
        (graph, numbering) -> labels.applyTo(graph, numbering::vertexOf, frame::error));
  }

  /** If several rows are wrong, the error is that of the first. */
  private List<Part> readParts() {
    Part[] parts = new Part[frame.rows() / MOST_ROWS_PER_PART + 1];
    ParallelLoops.forEach(
        parts.length,
        p -> {
          int from = p * MOST_ROWS_PER_PART;
          parts[p] = readRows(from, from + Math.min(MOST_ROWS_PER_PART, frame.rows() - from));
        });
    for (Part part : parts) {
      if (part.fault != null) {
        throw part.fault;
      }
    }
    return List.of(parts);
  }

  private Part readRows(int from, int to) {
    Part part = new Part(to - from);
    int row = addPlainEdges(from, to, part.edges);
    try {
      for (; row < to; row++) {
        if (!isEdge(row)) {
          declareVertex(row, part);
        } else if (weights == null) {
          part.edges.add(sourceCodes.applyAsInt(row), targetCodes.applyAsInt(row));
        } else {
          part.edges.add(
              sourceCodes.applyAsInt(row), targetCodes.applyAsInt(row), weightIn(weights, row));
        }
      }
    } catch (BadInputException e) {
      part.fault = frame.error(row, String.valueOf(e.getMessage()));
    }
    return part;
  }

  /**
   * Adds the rows up to the first that needs more than copying, and returns that row. An integer
   * that is not negative is its own code.
   */
  private int addPlainEdges(int from, int to, EdgeBatch edges) {
    int row = from;
    if (sources instanceof FrameColumn.SmallIntegers first
        && targets instanceof FrameColumn.SmallIntegers second
        && weights == null
        && !options.bipartite()) {
      int[] sourceNames = first.values();
      int[] targetNames = second.values();
      for (; row < to && (sourceNames[row] | targetNames[row]) >= 0; row++) {
        edges.add(sourceNames[row], targetNames[row]);
      }
    }
    return row;
  }

  private boolean isEdge(int row) {
    return sources.has(row) && targets.has(row);
  }

  private double weightIn(FrameColumn column, int row) {
    double weight = column.number(row);
    if (weightRule.accepts(weight)) {
      return weight;
    } else if (!column.has(row)) {
      throw faultOfEdge(row, "it has no weight; give it one, or remove it");
    }
    return weightRule.parse(
        column.text(row), fault -> faultOfEdge(row, fault.replace("fix the line", "correct it")));
  }

  private BadInputException faultOfEdge(int row, String fault) {
    return new BadInputException(
        "the edge from %s to %s: %s"
            .formatted(
                MessageText.quote(sources.text(row)), MessageText.quote(targets.text(row)), fault));
  }

  /**
   * Takes a row that lacks an end, as an index case's does. If it has a weight that would be used,
   * it is more likely a total. A row without any value is skipped.
   */
  private void declareVertex(int row, Part part) {
    require(
        weights == null || !weights.has(row),
        "this row has a weight, but not both ends of an edge; complete it, or remove it");
    if (sources.has(row) || targets.has(row)) {
      part.declared.add((sources.has(row) ? sourceCodes : targetCodes).applyAsInt(row));
      part.loneEnds++;
    } else if (vertices != null && vertices.has(row)) {
      part.declared.add(names.code(vertices.text(row)));
    } else {
      diagnostics.note("rows without either end skipped");
    }
  }

  private ListedEdgeLabels readLabels() {
    ListedEdgeLabels labels = new ListedEdgeLabels();
    Optional<FrameColumn> column = frame.column("label");
    for (int row = 0; column.isPresent() && row < frame.rows(); row++) {
      if (isEdge(row)) {
        labels.add(
            sourceCodes.applyAsInt(row),
            targetCodes.applyAsInt(row),
            false,
            column.get().text(row),
            row);
      }
    }
    return labels;
  }

  private void requireDifferentKinds() {
    IntSet firstKind =
        IntOpenHashSet.toSet(
            IntStream.range(0, frame.rows()).filter(sources::has).map(sourceCodes));
    for (int row = 0; row < frame.rows(); row++) {
      if (targets.has(row) && firstKind.contains(targetCodes.applyAsInt(row))) {
        throw frame.error(row, BipartiteNames.clash(BipartiteNames.PREFIX + targets.text(row)));
      }
    }
  }

  /**
   * Gives the code of each row's name. A value of a dictionary is looked up once, and becomes a
   * vertex only if a row uses it. Two threads may both look it up, and then store the same code.
   */
  private IntUnaryOperator codesOf(FrameColumn column, String prefix) {
    if (column instanceof FrameColumn.SmallIntegers integers && prefix.isEmpty()) {
      return row -> names.code(integers.values()[row]);
    } else if (column instanceof FrameColumn.Integers integers && prefix.isEmpty()) {
      return row -> names.code(integers.values()[row]);
    } else if (column instanceof FrameColumn.Dictionary dictionary) {
      int[] codes = new int[dictionary.values().size()];
      Arrays.fill(codes, NO_CODE);
      return row -> {
        int index = dictionary.indices()[row];
        if (codes[index] == NO_CODE) {
          codes[index] = names.code(prefix + column.text(row));
        }
        return codes[index];
      };
    }
    return row -> names.code(prefix + column.text(row));
  }

  private FrameColumn requireColumn(String heading) {
    return frame
        .column(heading)
        .orElseThrow(
            () -> frame.error("it has no column " + heading + ", but " + frame.listHeadings()));
  }
}
