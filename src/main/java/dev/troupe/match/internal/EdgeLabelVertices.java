package dev.troupe.match.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.EdgeLabels;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Turns edge labels into vertex colours, so that no search needs to know of them. Each edge from v
 * to w stays, and gains a vertex e of its label's colour, with edges from v to e and from e to w. A
 * self-loop gains such a vertex with only the first edge, and with a colour that no other edge has.
 *
 * <p>The ends of an edge determine its vertex, so the matches and the symmetries stay the same. The
 * new vertices come after the old. An edge whose label the pattern lacks gets none.
 */
final class EdgeLabelVertices {
  private final int oldVertices;
  private final int firstColour;
  private final int[] places;
  private final int knownLabels;
  private final IntArrayList colours;
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();

  private EdgeLabelVertices(ColouredGraph plain, List<String> labels, CsrGraph pattern) {
    List<String> known = pattern.edgeLabels().orElseThrow().distinct();
    oldVertices = plain.size();
    firstColour = 2 + 2 * pattern.labels().map(all -> all.distinct().size()).orElse(0);
    places = ColouredGraph.places(labels, known);
    knownLabels = known.size();
    colours = new IntArrayList(plain.colours());
  }

  static ColouredGraph addTo(ColouredGraph plain, CsrGraph graph, CsrGraph pattern) {
    if (graph.edgeLabels().isEmpty()) {
      return plain;
    }
    EdgeLabels labels = graph.edgeLabels().get();
    EdgeLabelVertices added = new EdgeLabelVertices(plain, labels.distinct(), pattern);
    Adjacency out = graph.out();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = out.offsets()[v]; arc < out.offsets()[v + 1]; arc++) {
        if (graph.isDirected() || v < out.targets()[arc]) {
          added.add(v, out.targets()[arc], labels.ofArc()[arc]);
        }
      }
      Coroutine.checkpoint(4L + 4L * out.degree(v));
    }
    int[] looped = graph.loops().vertices();
    SlicedLoops.forEach(looped.length, i -> added.add(looped[i], looped[i], labels.ofLoop()[i]));
    return new ColouredGraph(
        graph.isDirected()
            ? BidirectionalGraph.ofHops(
                added.extend(out, true, false), added.extend(graph.in(), false, true))
            : BidirectionalGraph.ofHops(added.extend(out, true, true), null),
        added.colours.toIntArray());
  }

  private void add(int source, int target, int label) {
    if (places[label] < knownLabels) {
      int vertex = colours.size();
      colours.add(firstColour + 4 * places[label] + (source == target ? 2 : 0));
      sources.add(source);
      targets.add(vertex);
      if (source != target) {
        sources.add(vertex);
        targets.add(target);
      }
    }
  }

  /**
   * The old arcs with the new ones, their reverses, or both. They were listed in an order that
   * keeps each row sorted.
   */
  private Adjacency extend(Adjacency old, boolean forward, boolean backward) {
    int[] offsets = new int[colours.size() + 1];
    SlicedLoops.forEach(oldVertices, v -> offsets[v + 1] = old.degree(v));
    SlicedLoops.forEach(
        sources.size(),
        i -> {
          offsets[sources.getInt(i) + 1] += forward ? 1 : 0;
          offsets[targets.getInt(i) + 1] += backward ? 1 : 0;
        });
    SlicedLoops.forEach(
        colours.size(), v -> offsets[v + 1] = GraphLimits.arcs((long) offsets[v + 1] + offsets[v]));
    int[] rows = new int[offsets[colours.size()]];
    int[] next = offsets.clone();
    SlicedLoops.forEach(
        oldVertices,
        v -> {
          System.arraycopy(old.targets(), old.offsets()[v], rows, next[v], old.degree(v));
          next[v] += old.degree(v);
        });
    SlicedLoops.forEach(
        sources.size(),
        i -> {
          if (forward) {
            rows[next[sources.getInt(i)]++] = targets.getInt(i);
          }
          if (backward) {
            rows[next[targets.getInt(i)]++] = sources.getInt(i);
          }
        });
    return new Adjacency(offsets, rows, null);
  }
}
