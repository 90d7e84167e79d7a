package dev.troupe.io.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.io.internal.format.numbered.GraphRows;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A file that holds one graph or, as {@code labelled} and graph6 can, several. Those are read as a
 * stream.
 */
public final class GraphSequence implements Closeable {
  /** A graph, with what its file calls it or else its number from 1. */
  public record Named(String name, CsrGraph graph) {}

  private final OpenGraphFile file;
  private final ReadOptionValues options;
  private final GraphLoader first;
  private final boolean several;
  private final @Nullable GraphRows rows;
  private GraphRows.@Nullable Entry pending;
  private long mergedEdges;

  private GraphSequence(OpenGraphFile file, ReadOptionValues options) throws IOException {
    this.file = file;
    this.options = options;
    GraphRows found = file.graphRows().orElse(null);
    rows = found;
    pending = found == null ? null : file.withFormatSuggestion(found::next);
    first = pending == null ? file.read() : file.loaderOf(pending.edges());
    several = found != null && found.hasNext();
  }

  /** Reads at least the first graph. Closing the result closes the input. */
  public static GraphSequence open(UnpackedInput input, ReadOptionValues options)
      throws IOException {
    OpenGraphFile file = null;
    try {
      file = new OpenGraphFile(input, options);
      return new GraphSequence(file, options);
    } catch (IOException | RuntimeException e) {
      (file == null ? input : file).close();
      throw e;
    }
  }

  public boolean hasSeveral() {
    return several;
  }

  /**
   * What the file says of itself. If it has several graphs, they must be built by {@link #next}.
   */
  public GraphLoader first() {
    return first;
  }

  /**
   * Builds the next graphs of a file that has several. There are none at its end.
   *
   * @param most it stops when the graphs have this many vertices and edges together
   */
  public List<Named> next(int most, boolean directed) throws IOException {
    List<Named> graphs = new ArrayList<>();
    for (long size = 0; size < most && (pending != null || requireNonNull(rows).hasNext()); ) {
      GraphRows.Entry entry = pending != null ? pending : requireNonNull(rows).next();
      pending = null;
      CsrAssembler.Assembly assembly = entry.edges().assemble(directed, options.merge());
      CsrGraph graph =
          options.largestComponent() ? assembly.graph().largestComponent() : assembly.graph();
      mergedEdges += assembly.mergedEdges();
      size += 1 + graph.vertexCount() + graph.edgeCount();
      graphs.add(new Named(entry.name(), graph));
    }
    return graphs;
  }

  public void forEach(BiConsumer<String, Graph> sink) throws IOException {
    if (!several) {
      sink.accept(pending == null ? "1" : pending.name(), first.finish().graph());
      return;
    }
    first.diagnostics().requireLabelColumns(file.name());
    boolean directed = first.direction(Optional.empty()).directed();
    for (List<Named> some = next(1, directed); !some.isEmpty(); some = next(1, directed)) {
      sink.accept(some.get(0).name(), some.get(0).graph());
    }
  }

  /** How many of the edges so far have repeated an earlier one of their graph. */
  public long mergedEdges() {
    return mergedEdges;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
