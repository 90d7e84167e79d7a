package dev.troupe.io.internal.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.EdgeLabels;
import dev.troupe.graph.internal.SelfLoops;
import dev.troupe.graph.internal.VertexLabels;
import dev.troupe.graph.internal.names.VertexNames;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a {@code .tgraph}. */
public final class TgraphWriter {
  private TgraphWriter() {}

  public static void write(CsrGraph graph, OutputStream stream) throws IOException {
    PagedWriter out = new PagedWriter(stream, FileKind.GRAPH);
    write(graph.out(), ArcSections.OUT, out);
    if (graph.isDirected()) {
      write(graph.in(), ArcSections.IN, out);
    }
    if (graph.labels().isPresent()) {
      VertexLabels labels = graph.labels().get();
      out.section(TgraphFile.LABEL_OF_VERTEX).put(labels.ofVertex());
      writeTexts(labels.distinct(), TgraphFile.VERTEX_LABELS, out);
    }
    if (graph.edgeLabels().isPresent()) {
      EdgeLabels labels = graph.edgeLabels().get();
      out.section(TgraphFile.LABEL_OF_ARC).put(labels.ofArc());
      out.section(TgraphFile.LABEL_OF_LOOP).put(labels.ofLoop());
      writeTexts(labels.distinct(), TgraphFile.EDGE_LABELS, out);
    }
    AttributeSections.write(graph.attributes(), graph.vertexCount(), out);
    finish(graph.names(), graph.isDirected(), graph.loops(), out);
  }

  /** Writes the self-loops, the names and the shape section, and ends the file. */
  static void finish(VertexNames names, boolean directed, SelfLoops loops, PagedWriter out)
      throws IOException {
    out.section(TgraphFile.LOOPS).put(loops.vertices());
    if (loops.weights() != null) {
      out.section(TgraphFile.LOOP_WEIGHTS).put(loops.weights());
    }
    NameSections.write(names, out);
    out.section(TgraphFile.SHAPE)
        .put(new long[] {names.vertexCount(), directed ? 1 : 0, loops.weights() != null ? 1 : 0});
    out.finish();
  }

  /** Writes the lengths of some texts in this section, and their UTF-8 bytes in the next. */
  static void writeTexts(List<String> labels, int section, PagedWriter out) throws IOException {
    List<byte[]> texts = labels.stream().map(label -> label.getBytes(UTF_8)).toList();
    out.section(section).put(texts.stream().mapToInt(text -> text.length).toArray());
    out.section(section + 1);
    for (byte[] text : texts) {
      out.put(text);
    }
  }

  private static void write(Adjacency arcs, ArcSections side, PagedWriter out) throws IOException {
    out.section(side.targets).put(arcs.targets());
    if (arcs.weights() != null) {
      out.section(side.weights).put(arcs.weights());
    }
    out.section(side.offsets).putAsLongs(arcs.offsets());
  }
}
