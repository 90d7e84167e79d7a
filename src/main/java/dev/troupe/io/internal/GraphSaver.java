package dev.troupe.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.EdgeLabels;
import dev.troupe.graph.internal.VertexLabels;
import dev.troupe.internal.MessageText;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.binary.TgraphWriter;
import dev.troupe.io.internal.format.adjacency.NeighbourListWriter;
import dev.troupe.io.internal.format.document.DocumentWriter;
import dev.troupe.io.internal.format.document.JsonWriter;
import dev.troupe.io.internal.format.edgelist.EdgeListWriter;
import dev.troupe.io.internal.format.numbered.Graph6Writer;
import dev.troupe.io.internal.format.numbered.LabelledWriter;
import dev.troupe.io.internal.format.numbered.LadFormat;
import dev.troupe.io.internal.format.numbered.MetisWriter;
import dev.troupe.io.internal.format.numbered.NumberedEdgeWriter;
import dev.troupe.io.internal.parquet.ParquetLibrary;
import dev.troupe.io.internal.stream.Compression;
import dev.troupe.io.internal.text.TextOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes a graph in any format, compressed if the file name ends in a suffix such as {@code .gz}.
 */
public final class GraphSaver {
  private static final Set<GraphFormat> WITH_ATTRIBUTES =
      Set.of(
          GraphFormat.TGRAPH,
          GraphFormat.GRAPHML,
          GraphFormat.GEXF,
          GraphFormat.GML,
          GraphFormat.JSON);

  private GraphSaver() {}

  public static GraphFormat formatOf(String file) {
    return GraphFormat.ofFileName(file)
        .orElseThrow(
            () ->
                new BadInputException(
                    file
                        + ": the extension names no format; use one such as .tgraph, .csv, .txt, .xlsx, .graphml, .gexf, .gml or .net"));
  }

  /**
   * Writes the graph, closes the stream, and returns warnings about what the format could not
   * store.
   */
  public static List<String> write(
      CsrGraph graph, WriteOptionValues options, OutputStream raw, String fileName)
      throws IOException {
    GraphFormat format = options.format().orElseGet(() -> formatOf(fileName));
    FormatLosses losses = new FormatLosses(graph, format, fileName);
    String extension = Compression.innerExtension(fileName);
    if ((extension.matches("xlsx|parquet") && format != GraphFormat.EDGELIST)
        || extension.equals("cyjs")) {
      throw new BadInputException(
          fileName
              + ": "
              + format
              + " is not written as ."
              + extension
              + "; choose another extension");
    }
    if (format == GraphFormat.TGRAPH || format == GraphFormat.LABELLED) {
      noteLabelsOutsideUtf8(graph, losses);
    } else if (graph.isLabelled() || graph.hasEdgeLabels()) {
      losses.add(format + " holds no labels");
    }
    if (!WITH_ATTRIBUTES.contains(format)) {
      losses.noAttributes();
    }
    try (OutputStream out = compress(raw, fileName)) {
      TextOutput text = new TextOutput(out);
      switch (format) {
        case TGRAPH -> TgraphWriter.write(graph, out);
        case EDGELIST -> {
          if (extension.equals("xlsx")) {
            EdgeListWriter.workbook(graph, out, fileName, losses);
          } else if (extension.equals("parquet")) {
            ParquetLibrary.require(fileName);
            EdgeListWriter.parquet(graph, out, losses);
          } else {
            EdgeListWriter.write(graph, extension, options.guard(), text, losses);
          }
        }
        case MATRIX -> NeighbourListWriter.matrix(graph, options.guard(), text, losses);
        case ADJLIST -> NeighbourListWriter.adjacencyList(graph, text, losses);
        case SIF -> NeighbourListWriter.sif(graph, text, losses);
        case GEXF -> DocumentWriter.gexf(graph, text, losses);
        case JSON -> JsonWriter.write(graph, options.jsonEdgesKey(), out, losses);
        case METIS -> MetisWriter.write(graph, text, losses);
        case GRAPHML -> DocumentWriter.graphMl(graph, text, losses);
        case GML -> DocumentWriter.gml(graph, text, losses);
        case PAJEK -> DocumentWriter.pajek(graph, text);
        case LAD -> LadFormat.write(graph, text, losses);
        case GRAPH6 -> Graph6Writer.write(graph, extension, text, losses);
        case LABELLED -> LabelledWriter.write(graph, text, losses);
        case MTX -> NumberedEdgeWriter.matrixMarket(graph, text, losses);
        case DIMACS -> NumberedEdgeWriter.dimacs(graph, text, losses);
      }
      text.flush();
    }
    return losses.list();
  }

  private static void noteLabelsOutsideUtf8(CsrGraph graph, FormatLosses losses) {
    CharsetEncoder utf8 = UTF_8.newEncoder();
    Stream.concat(
            graph.labels().map(VertexLabels::distinct).stream(),
            graph.edgeLabels().map(EdgeLabels::distinct).stream())
        .flatMap(List::stream)
        .filter(label -> !utf8.canEncode(label))
        .findFirst()
        .ifPresent(
            label ->
                losses.add(
                    "UTF-8 cannot hold half of a surrogate pair, so ? takes its place in labels such as "
                        + MessageText.quote(new String(label.getBytes(UTF_8), UTF_8))));
  }

  /** Wraps the stream in the compressor that the file name's suffix stands for, if any. */
  public static OutputStream compress(OutputStream out, String fileName) throws IOException {
    Optional<Compression> compression = Compression.ofFileName(fileName);
    return compression.isEmpty()
        ? out
        : compression.get().create(new BufferedOutputStream(out, 1 << 16), fileName);
  }
}
