package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Rng;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Samples for choosing seeds, as sets of vertices of which any one seed covers the set. In an
 * undirected graph they are the components of the live edges, and each counts by its size. In a
 * directed one each is the set that reaches one vertex, and counts once (Borgs and others 2014).
 *
 * @param ends where each set ends among the members
 * @param steps the work that drawing them took
 */
public record ReachSamples(int samples, int[] ends, int[] members, long steps) {
  public static int totalSamples(List<ReachSamples> parts) {
    return parts.stream().mapToInt(ReachSamples::samples).sum();
  }

  public static long totalMembers(List<ReachSamples> parts) {
    return parts.stream().mapToLong(part -> part.members().length).sum();
  }

  /**
   * Draws the samples with these numbers.
   *
   * @param arcs the reverse arcs of a directed graph
   * @param sureSeed a vertex that will be chosen, or -1. A search stops there, and its set is that
   *     vertex alone (Guo and others 2020)
   */
  public static ReachSamples draw(
      Adjacency arcs, Epidemic epidemic, long seed, int sureSeed, int from, int to) {
    return epidemic.directed()
        ? drawReverseReachable(arcs, epidemic, seed, sureSeed, from, to)
        : drawComponents(arcs, epidemic, seed, from, to);
  }

  /**
   * The roots take turns in a random order. The samples are drawn by ascending root, however, which
   * reads the graph in the order in which it is stored.
   */
  private static ReachSamples drawReverseReachable(
      Adjacency arcs, Epidemic epidemic, long seed, int sureSeed, int from, int to) {
    OutbreakSearch search = new OutbreakSearch(arcs, epidemic);
    int[] roots = epidemic.susceptible(arcs.vertexCount());
    int[] turns = new Rng(seed).permutation(roots.length);
    IntArrayList ends = new IntArrayList(to - from);
    IntArrayList members = new IntArrayList(to - from);
    for (int i = 0; i < roots.length; i++) {
      long first = (long) from + Math.floorMod(turns[i] - from, roots.length);
      for (long sample = first; sample < to; sample += roots.length) {
        search.begin(Rng.stream(seed, sample));
        search.infect(roots[i]);
        if (search.spreadUntil(sureSeed)) {
          members.add(sureSeed);
        } else {
          members.addElements(
              members.size(), search.infected().elements(), 0, search.infected().size());
        }
        ends.add(members.size());
      }
    }
    return new ReachSamples(to - from, ends.toIntArray(), members.toIntArray(), search.steps());
  }

  private static ReachSamples drawComponents(
      Adjacency arcs, Epidemic epidemic, long seed, int from, int to) {
    LiveArcs live = new LiveArcs(arcs, epidemic);
    Clusters clusters = new Clusters(arcs.vertexCount());
    IntArrayList edges = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    IntArrayList members = new IntArrayList();
    int[] nextOfRoot = new int[arcs.vertexCount()];
    long steps = 0;
    for (int sample = from; sample < to; sample++) {
      steps += live.drawEdges(Rng.stream(seed, sample), edges);
      clusters.clear();
      for (int i = 0; i < edges.size(); i += 2) {
        clusters.join(edges.getInt(i), edges.getInt(i + 1));
      }
      int end = 0;
      for (int i = 0; i < clusters.members().size(); i++) {
        int v = clusters.members().getInt(i);
        if (clusters.sizeAt(v) > 0) {
          nextOfRoot[v] = end;
          end += clusters.sizeAt(v);
          ends.add(members.size() + end);
        }
      }
      int[] grouped = new int[end];
      clusters.members().forEach(v -> grouped[nextOfRoot[clusters.rootOf(v)]++] = v);
      members.addElements(members.size(), grouped);
    }
    return new ReachSamples(to - from, ends.toIntArray(), members.toIntArray(), steps);
  }
}
