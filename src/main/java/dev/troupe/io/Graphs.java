package dev.troupe.io;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.GraphConverter;
import dev.troupe.io.internal.GraphLoader;
import dev.troupe.io.internal.GraphSaver;
import dev.troupe.io.internal.GraphSequence;
import dev.troupe.io.internal.GraphSummary;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.WriteOptionValues;
import dev.troupe.io.internal.binary.TgraphReader;
import dev.troupe.io.internal.stream.AtomicFile;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Reads and writes graph files, plain or compressed.
 *
 * <p>A file that cannot be opened or written gives an {@link IOException}. One whose content is
 * wrong gives a {@link BadInputException} that names the file and the line.
 */
public final class Graphs {
  private Graphs() {}

  /** Reads a graph in whichever format its header or extension shows, and logs any doubt. */
  public static Graph read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a graph as the options say. Each doubt about the file goes to {@link System.Logger} as a
   * warning; {@link #load(Path, ReadOptions)} returns them instead.
   */
  public static Graph read(Path file, ReadOptions options) throws IOException {
    LoadedGraph loaded = load(file, options);
    for (String warning : loaded.warnings()) {
      System.getLogger(Graphs.class.getName()).log(System.Logger.Level.WARNING, warning);
    }
    return loaded.graph();
  }

  /** Reads a graph, and tells what was skipped, merged or guessed on the way. */
  public static LoadedGraph load(Path file, ReadOptions options) throws IOException {
    ReadOptionValues reading = ReadOptionValues.of(options);
    return load(UnpackedInput.open(file, reading.progress()), reading);
  }

  /**
   * Reads a stream to its end and closes it. The name hints at the format, and error messages begin
   * with it.
   */
  public static LoadedGraph load(InputStream stream, String name, ReadOptions options)
      throws IOException {
    ReadOptionValues reading = ReadOptionValues.of(options);
    return load(UnpackedInput.open(stream, name, reading.progress()), reading);
  }

  /**
   * Reads a {@code labelled} or graph6 file of any number of graphs, without holding them all. A
   * file of another format gives its one graph.
   *
   * @param sink gets each graph in order, with its name or else its number from 1
   */
  public static void readEach(Path file, ReadOptions options, BiConsumer<String, Graph> sink)
      throws IOException {
    ReadOptionValues reading = ReadOptionValues.of(options);
    try (GraphSequence graphs =
        GraphSequence.open(UnpackedInput.open(file, reading.progress()), reading)) {
      graphs.forEach(sink);
    }
  }

  /**
   * Opens a {@code .tgraph} without loading its edges, for a graph that does not fit in the heap.
   */
  public static StoredGraph open(Path file) throws IOException {
    return TgraphReader.open(
        UnpackedInput.open(file, (done, total) -> {}),
        ReadOptionValues.defaults(),
        new Diagnostics());
  }

  /**
   * Reads one file and writes another. An edge list becomes a {@code .tgraph} even if its edges
   * outgrow the heap, by way of temporary files beside the output.
   *
   * @return warnings in words, among them what the output's format could not hold
   */
  public static List<String> convert(Path from, ReadOptions reading, Path to, WriteOptions writing)
      throws IOException {
    try (AtomicFile out = AtomicFile.create(to)) {
      GraphSummary summary =
          new GraphConverter(
                  ReadOptionValues.of(reading),
                  WriteOptionValues.of(writing),
                  out.stream(),
                  to.toString())
              .convert(UnpackedInput.open(from, ReadOptionValues.of(reading).progress()));
      out.commit();
      return summary.warnings();
    }
  }

  /**
   * Writes the format and compression that the extension stands for. The file appears whole or not
   * at all.
   *
   * @return what the format could not hold, in words; empty if nothing was lost
   */
  public static List<String> write(Graph graph, Path file) throws IOException {
    return write(graph, file, WriteOptions.defaults());
  }

  /** Like {@link #write(Graph, Path)}, as the options say. */
  public static List<String> write(Graph graph, Path file, WriteOptions options)
      throws IOException {
    try (AtomicFile out = AtomicFile.create(file)) {
      List<String> losses =
          GraphSaver.write(
              CsrGraph.of(graph), WriteOptionValues.of(options), out.stream(), file.toString());
      out.commit();
      return losses;
    }
  }

  private static LoadedGraph load(UnpackedInput input, ReadOptionValues reading)
      throws IOException {
    try {
      return GraphLoader.parse(input, reading).finish();
    } catch (UncheckedIOException ofVertexTable) {
      throw requireNonNull(ofVertexTable.getCause());
    }
  }
}
