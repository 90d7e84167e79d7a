package dev.troupe.io.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.internal.MessageText;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.util.Optional;

/**
 * Loads a graph of any format in two steps: {@link #parse} reads the file, and {@link #finish()}
 * builds the graph. In between, a caller can ask whether the file states that it is directed.
 */
public final class GraphLoader {
  private final String file;
  private final GraphFormat format;
  private final ReadOptionValues options;
  private final Diagnostics diagnostics;
  private final ParsedEdges parsedEdges;

  GraphLoader(
      String file,
      GraphFormat format,
      ReadOptionValues options,
      Diagnostics diagnostics,
      ParsedEdges parsedEdges) {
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

  /**
   * Builds the graph. It is directed as the options say, or else as the file says, and otherwise
   * undirected.
   */
  public LoadedGraph finish() {
    requireLabelColumns();
    return finish(Optional.empty());
  }

  void requireLabelColumns() {
    diagnostics
        .vertexLabels()
        .absence()
        .or(diagnostics.edgeLabels()::absence)
        .ifPresent(
            absence -> {
              throw new BadInputException(file + ": " + absence);
            });
  }

  public GraphFormat format() {
    return format;
  }

  /** The direction that the options give, or else this file, or else another. */
  public StatedDirection direction(Optional<StatedDirection> other) {
    return other
        .filter(unused -> options.directed().isEmpty() && statedDirection().isEmpty())
        .orElse(diagnostics.direction(options));
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  /** Whether the file is directed, if it states that or its data imply it. */
  public Optional<StatedDirection> statedDirection() {
    return diagnostics.statedDirection();
  }

  /**
   * Like {@link #finish()}, for one of several graphs that are to be matched. It uses another
   * file's direction if neither the options nor this file give one, and the file may lack the
   * columns of labels.
   */
  public LoadedGraph finish(Optional<StatedDirection> other) {
    StatedDirection direction = direction(other);
    CsrAssembler.Assembly assembly = parsedEdges.assemble(direction.directed(), options.merge());
    diagnostics.noteMerged(assembly.mergedEdges());
    CsrGraph graph = assembly.graph();
    if (options.largestComponent()) {
      int before = graph.vertexCount();
      graph = graph.largestComponent();
      diagnostics.note(
          MessageText.vertices(before - graph.vertexCount())
              + " outside the largest component left out");
    }
    return new LoadedGraph(
        graph,
        format,
        direction.reason(),
        assembly.mergedEdges(),
        diagnostics.notes(),
        diagnostics.warnings());
  }
}
