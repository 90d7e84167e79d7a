package dev.troupe.io.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.GraphFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Collects warnings about the parts of a graph that an output format cannot store. A writer calls
 * one method for each limit of its format, which adds a warning only if the graph is affected.
 */
public final class FormatLosses {
  private final CsrGraph graph;
  private final GraphFormat format;
  private final String fileName;
  private final Set<String> losses = new LinkedHashSet<>();

  FormatLosses(CsrGraph graph, GraphFormat format, String fileName) {
    this.graph = graph;
    this.format = format;
    this.fileName = fileName;
  }

  public void add(String loss) {
    losses.add(loss);
  }

  public void numbersFrom(int first) {
    if (!graph.names().areConsecutiveFrom(first)) {
      losses.add(
          format
              + " holds no names: the vertices are numbered from "
              + first
              + ", in vertex order");
    }
  }

  /**
   * The key under which each of the graph's attributes is written.
   *
   * @param allowed turns a name into one that the format allows
   */
  public List<String> attributeKeys(UnaryOperator<String> allowed) {
    Set<String> keys = new LinkedHashSet<>();
    for (VertexAttribute attribute : graph.attributes()) {
      String key = allowed.apply(attribute.name());
      while (!keys.add(key)) {
        key += "_";
      }
      if (!key.equals(attribute.name())) {
        losses.add(
            "in "
                + format
                + ", the attribute "
                + MessageText.quote(attribute.name())
                + " is called "
                + MessageText.quote(key));
      }
    }
    return List.copyOf(keys);
  }

  public void noAttributes() {
    if (!graph.attributes().isEmpty()) {
      losses.add(
          format
              + " holds no vertex attributes: "
              + MessageText.list(
                  graph.attributes().stream()
                      .map(attribute -> MessageText.quote(attribute.name()))
                      .toList(),
                  8)
              + " left out");
    }
  }

  /**
   * Says that some names are in quotes, which the format's own programs take as part of the name.
   */
  public void quotedNames(String programs) {
    losses.add(
        "some names are in quotes, which Troupe reads but "
            + programs
            + " will misread; for other programs, write .csv or .graphml");
  }

  public void noWeights() {
    if (graph.isWeighted()) {
      losses.add(format + " holds no weights");
    }
  }

  public void noDirectionMarker() {
    if (graph.isDirected()) {
      losses.add(format + " cannot say that it is directed: read it with " + Setting.DIRECTED);
    }
  }

  public void noSelfLoops() {
    if (graph.selfLoopCount() > 0) {
      losses.add(
          format
              + " holds no self-loops: "
              + MessageText.number(graph.selfLoopCount())
              + " left out");
    }
  }

  public void noIsolatedVertices() {
    long isolated =
        IntStream.range(0, graph.vertexCount())
            .filter(
                v ->
                    graph.out().degree(v) == 0 && graph.in().degree(v) == 0 && !graph.hasEdge(v, v))
            .count();
    if (isolated > 0) {
      losses.add(
          format
              + " holds no vertices without edges: "
              + MessageText.number(isolated)
              + " left out");
    }
  }

  /** Throws if the graph is directed, because it would be read back as a quite different graph. */
  public void requireUndirected() {
    if (graph.isDirected()) {
      throw unsupported("directed graphs", "add " + Setting.UNDIRECTED);
    }
  }

  public BadInputException unsupported(String what, String remedy) {
    return new BadInputException(
        "%s: %s holds no %s; %s, or choose another format"
            .formatted(fileName, format, what, remedy));
  }

  List<String> list() {
    return List.copyOf(losses);
  }
}
