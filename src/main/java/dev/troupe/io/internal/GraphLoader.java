package dev.troupe.io.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/**
 * Loads a graph of any format in two steps: {@link #parse} reads the file, and {@link #finish()}
 * builds the graph. In between, a caller can ask whether the file states that it is directed.
 */
public final class GraphLoader implements ParsedGraph {
  /** Reads the same input once more with other options, if that is possible. */
  @FunctionalInterface
  public interface Rereader {
    void read(ReadOptionValues options) throws IOException;
  }

  private final Rereader source;
  private final String file;
  private final GraphFormat format;
  private final ReadOptionValues options;
  private final Diagnostics diagnostics;
  private final ParsedEdges parsedEdges;

  public GraphLoader(
      Rereader source,
      String file,
      GraphFormat format,
      ReadOptionValues options,
      Diagnostics diagnostics,
      ParsedEdges parsedEdges) {
    this.source = source;
    this.file = file;
    this.format = format;
    this.options = options;
    this.diagnostics = diagnostics;
    this.parsedEdges = parsedEdges;
  }

  /** Reads the input to its end, and closes it. */
  public static GraphLoader parse(UnpackedInput input, ReadOptionValues options)
      throws IOException {
    try (input;
        OpenGraphFile file = new OpenGraphFile(input, options)) {
      return file.read();
    }
  }

  @Override
  public LoadedGraph finish() {
    LoadedGraph loaded = finish(Optional.empty());
    diagnostics.requireLabelColumns(file);
    return loaded;
  }

  @Override
  public GraphFormat format() {
    return format;
  }

  /** The direction that the options give, or else this file, or else another. */
  public StatedDirection direction(Optional<StatedDirection> other) {
    return other
        .filter(unused -> diagnostics.leavesDirectionOpen(options))
        .orElse(diagnostics.direction(options));
  }

  @Override
  public Diagnostics diagnostics() {
    return diagnostics;
  }

  @Override
  public LoadedGraph finish(Optional<StatedDirection> other) {
    StatedDirection direction = direction(other);
    CsrAssembler.Assembly assembly = parsedEdges.assemble(direction.directed(), options.merge());
    long mergedEdges = diagnostics.noteDropped(file, assembly.mergedEdges());
    CsrGraph graph = labelByAttribute(joinVertexTable(assembly.graph()));
    diagnostics.warnOfEncoding(file);
    if (options.merge() == Merge.COUNT) {
      diagnostics.noteCountedEdges();
      graph = graph.isWeighted() ? graph : CsrGraph.of(graph.withWeights((v, w, weight) -> 1));
    }
    if (options.largestComponent()) {
      int before = graph.vertexCount();
      graph = graph.largestComponent();
      diagnostics.note(
          MessageText.vertices(before - graph.vertexCount())
              + " outside the largest component left out");
    }
    if (options.weights() == Weights.LENGTHS || options.weights() == Weights.REQUIRE_POSITIVE) {
      requireOrdinaryLengths(graph);
    }
    return new LoadedGraph(
        graph,
        format,
        direction.reason(),
        mergedEdges,
        diagnostics.notes(),
        diagnostics.warnings());
  }

  /**
   * Only the whole graph shows that a length is too large. If one is, the file is read again to
   * find its line.
   */
  private void requireOrdinaryLengths(CsrGraph graph) {
    try {
      LengthScale.requireOrdinary(graph);
    } catch (BadInputException atEdge) {
      try {
        source.read(options.refusedLength(graph.out().greatestWeight()));
      } catch (BadInputException | IOException atLine) {
        if (atLine instanceof BadInputException placed
            && String.valueOf(placed.getMessage()).contains(LengthScale.TOO_LARGE)) {
          throw placed;
        }
      }
      throw new BadInputException(file + ": " + atEdge.getMessage(), atEdge);
    }
  }

  private CsrGraph joinVertexTable(CsrGraph graph) {
    try {
      List<AttributeColumn> joined = VertexTable.join(options, graph, diagnostics);
      return joined.isEmpty() ? graph : graph.withAttributes(joined);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Labels the vertices by the attribute that the options name, if the graph has it. */
  private CsrGraph labelByAttribute(CsrGraph graph) {
    graph.attributes().forEach(attribute -> diagnostics.vertexLabels().declare(attribute.name()));
    return options
        .labelColumn()
        .flatMap(name -> AttributeColumn.find(graph.attributes(), name))
        .map(
            attribute ->
                graph.withLabels(v -> attribute.of(v).orElseThrow(() -> unlabelled(graph, v))))
        .orElse(graph);
  }

  private BadInputException unlabelled(CsrGraph graph, int vertex) {
    return new BadInputException(
        ("%s: the vertex %s has no value for " + Setting.LABEL_COLUMN + "; give it one")
            .formatted(file, MessageText.quote(graph.name(vertex))));
  }
}
