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
  private final Diagnostics findings;
  private final ParsedEdges draft;

  GraphLoader(
      GraphFormat format, ReadOptionValues options, Diagnostics findings, ParsedEdges draft) {
    this.format = format;
    this.options = options;
    this.findings = findings;
    this.draft = draft;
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
  public Optional<StatedDirection> stated() {
    return findings.stated();
  }

  /**
   * Like {@link #finish()}, but uses another file's direction if neither the options nor this file
   * give one.
   */
  public LoadedGraph finish(Optional<StatedDirection> other) {
    boolean silent = options.directed().isEmpty() && stated().isEmpty();
    StatedDirection direction = other.filter(unused -> silent).orElse(findings.direction(options));
    CsrAssembler.Assembly assembly = draft.assemble(direction.directed(), options.merge());
    findings.noteMerged(assembly.merged());
    CsrGraph graph = assembly.graph();
    if (options.largestComponent()) {
      int before = graph.vertexCount();
      graph = graph.largestComponent();
      findings.note(
          MessageText.vertices(before - graph.vertexCount())
              + " outside the largest component left out");
    }
    return new LoadedGraph(
        graph,
        format,
        direction.reason(),
        assembly.merged(),
        findings.notes(),
        findings.warnings());
  }
}
