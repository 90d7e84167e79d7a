package dev.troupe.match.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.VertexLabels;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.RadixSorter;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A graph as a search sees it. The colour of a vertex stands for all that a match must keep of it,
 * such as its label and its self-loop.
 */
public record ColouredGraph(BidirectionalGraph edges, int[] colours) {
  /**
   * The graph with all that the pattern asks of a match. Edge labels become further vertices: see
   * {@link EdgeLabelVertices}.
   */
  public static ColouredGraph of(CsrGraph graph, CsrGraph pattern) {
    ColouredGraph plain =
        new ColouredGraph(BidirectionalGraph.ofHops(graph), colours(graph, pattern));
    return pattern.hasEdgeLabels() ? EdgeLabelVertices.addTo(plain, graph, pattern) : plain;
  }

  /** A colour is twice the label's place among the pattern's, plus one for a self-loop. */
  public static int[] colours(CsrGraph graph, CsrGraph pattern) {
    int[] colours = new int[graph.vertexCount()];
    if (pattern.labels().isPresent() && pattern.vertexCount() > 0 && colours.length > 0) {
      VertexLabels labels = graph.labels().orElseThrow();
      int[] translated = places(labels.distinct(), pattern.labels().get().distinct());
      SlicedLoops.forEach(colours.length, v -> colours[v] = 2 * translated[labels.ofVertex()[v]]);
    }
    SlicedLoops.forEach(graph.loops().count(), i -> colours[graph.loops().vertices()[i]]++);
    return colours;
  }

  /** The index of each label among the known ones, or their number if it is not among them. */
  public static int[] places(List<String> labels, List<String> known) {
    Map<String, Integer> places = new HashMap<>(2 * known.size());
    SlicedLoops.forEach(known.size(), place -> places.put(known.get(place), place));
    return SlicedLoops.map(labels.size(), i -> places.getOrDefault(labels.get(i), known.size()));
  }

  /** Whether a target's colour will do for a pattern's. */
  public static boolean isCompatible(int wanted, int offered, boolean induced) {
    return offered == wanted || (!induced && offered == (wanted | 1));
  }

  public int size() {
    return colours.length;
  }

  /**
   * An exclusive bound on half of any colour, if this is the pattern. A target may have one label
   * that the pattern lacks.
   */
  public int labelBound() {
    return Arrays.stream(colours).max().orElse(0) / 2 + 2;
  }

  public int directionCount() {
    return edges.directionCount();
  }

  public Adjacency out() {
    return edges.forward().arcs();
  }

  public Adjacency arcs(int direction) {
    return edges.arcs(direction).arcs();
  }

  public int degree(int vertex) {
    return edges.degree(vertex);
  }

  /** A neighbour in both directions comes twice. */
  public IntStream neighbours(int vertex) {
    return directionCount() == 1
        ? out().row(vertex)
        : IntStream.concat(out().row(vertex), arcs(1).row(vertex));
  }

  public ColouredGraph coloured(int[] others) {
    return new ColouredGraph(edges, others);
  }

  /**
   * Lists the targets of one row of a new graph, ascending. It calls a checkpoint for the arcs that
   * it reads.
   */
  @FunctionalInterface
  public interface RowMaker {
    void row(int direction, int vertex, IntArrayList into);
  }

  /** A graph with the same directions as this one, and a vertex for each new colour. */
  public ColouredGraph rebuilt(int[] newColours, RowMaker maker) {
    Adjacency[] directions = new Adjacency[2];
    for (int direction = 0; direction < directionCount(); direction++) {
      int[] offsets = new int[newColours.length + 1];
      IntArrayList targets = new IntArrayList();
      for (int v = 0; v < newColours.length; v++) {
        maker.row(direction, v, targets);
        offsets[v + 1] = targets.size();
        Coroutine.checkpoint(4L + offsets[v + 1] - offsets[v]);
      }
      directions[direction] = new Adjacency(offsets, targets.toIntArray(), null);
    }
    return new ColouredGraph(BidirectionalGraph.ofHops(directions[0], directions[1]), newColours);
  }

  /** The subgraph on some vertices, of which {@code kept[i]} becomes i. */
  public ColouredGraph induced(int[] kept) {
    int[] place = new int[size()];
    Arrays.fill(place, -1);
    SlicedLoops.forEach(kept.length, i -> place[kept[i]] = i);
    RadixSorter sorter = new RadixSorter(kept.length);
    return rebuilt(
        SlicedLoops.map(kept.length, i -> colours[kept[i]]),
        (direction, i, into) -> {
          Adjacency arcs = arcs(direction);
          int start = into.size();
          for (int arc = arcs.offsets()[kept[i]]; arc < arcs.offsets()[kept[i] + 1]; arc++) {
            if (place[arcs.targets()[arc]] >= 0) {
              into.add(place[arcs.targets()[arc]]);
            }
          }
          sorter.sort(into.elements(), start, into.size());
          Coroutine.checkpoint(arcs.degree(kept[i]));
        });
  }
}
