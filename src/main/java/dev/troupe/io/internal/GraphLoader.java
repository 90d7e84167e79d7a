package dev.troupe.io.internal;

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
  private final GraphFormat format;
  private final ReadOptionValues options;
  private final Diagnostics diagnostics;
  private final ParsedEdges parsedEdges;

  GraphLoader(
      GraphFormat format,
      ReadOptionValues options,
      Diagnostics diagnostics,
      ParsedEdges parsedEdges) {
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
    return finish(Optional.empty());
  }

  /** Whether the file is directed, if it states that or its data imply it. */
  public Optional<StatedDirection> statedDirection() {
    return diagnostics.statedDirection();
  }

  /**
   * Like {@link #finish()}, but uses another file's direction if neither the options nor this file
   * give one.
   */
  public LoadedGraph finish(Optional<StatedDirection> other) {
    boolean directionUnknown = options.directed().isEmpty() && statedDirection().isEmpty();
    StatedDirection direction =
        other.filter(unused -> directionUnknown).orElse(diagnostics.direction(options));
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
