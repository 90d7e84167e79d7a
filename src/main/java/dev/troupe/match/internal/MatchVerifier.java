package dev.troupe.match.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.Mapping;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Checks matches against the graphs themselves, by the definition and apart from any search. */
public final class MatchVerifier {
  private record Checked(int[] images) implements Mapping {
    @Override
    public int size() {
      return images.length;
    }

    @Override
    public int image(int vertex) {
      return images[vertex];
    }

    @Override
    public String toString() {
      return Arrays.toString(images);
    }
  }

  private final CsrGraph pattern;
  private final CsrGraph target;
  private final boolean induced;
  private final long[] used;

  /** The neighbours of the image that is being checked. */
  private final long[] adjacent;

  public MatchVerifier(CsrGraph pattern, CsrGraph target, boolean induced) {
    this.pattern = pattern;
    this.target = target;
    this.induced = induced;
    used = Bitmaps.empty(target.vertexCount());
    adjacent = Bitmaps.empty(target.vertexCount());
  }

  /**
   * The result may keep the array, and leaves out the images of {@link EdgeLabelVertices}. It
   * throws if the map is no match, which would be a bug in the search.
   */
  public Mapping check(int[] found) {
    int[] images =
        found.length > pattern.vertexCount() ? Arrays.copyOf(found, pattern.vertexCount()) : found;
    WorkMeter meter = new WorkMeter();
    boolean right = images.length == pattern.vertexCount();
    for (int v : images) {
      right &= !Bitmaps.get(used, v);
      Bitmaps.set(used, v);
    }
    for (int u = 0; right && u < images.length; u++) {
      right =
          keepsVertex(u, images[u])
              && (target.outDegree(images[u]) <= 8L * pattern.outDegree(u)
                  ? keepsRow(u, images)
                  : keepsArcs(u, images))
              && (!pattern.hasEdgeLabels() || keepsEdgeLabels(u, images));
      meter.add(8L + 4L * pattern.outDegree(u) + (induced ? target.outDegree(images[u]) : 0));
    }
    for (int v : images) {
      Bitmaps.clear(used, v);
    }
    if (!right) {
      throw new IllegalStateException("the search reported a map that is no match");
    }
    return new Checked(images);
  }

  private boolean keepsEdgeLabels(int u, int[] images) {
    return IntStream.concat(
            pattern.out().row(u), pattern.hasEdge(u, u) ? IntStream.of(u) : IntStream.empty())
        .allMatch(w -> pattern.edgeLabel(u, w).equals(target.edgeLabel(images[u], images[w])));
  }

  private boolean keepsVertex(int u, int v) {
    boolean loopKept =
        pattern.hasEdge(u, u) ? target.hasEdge(v, v) : !induced || !target.hasEdge(v, v);
    return loopKept && (!pattern.isLabelled() || pattern.label(u).equals(target.label(v)));
  }

  /**
   * Marks the image's neighbours in a bitmap, which is quicker than a binary search unless they are
   * far more than the pattern's.
   */
  private boolean keepsRow(int u, int[] images) {
    int[] row = target.out().targets();
    int from = target.out().offsets()[images[u]];
    int to = target.out().offsets()[images[u] + 1];
    int among = 0;
    for (int arc = from; arc < to; arc++) {
      Bitmaps.set(adjacent, row[arc]);
      among += Bitmaps.get(used, row[arc]) ? 1 : 0;
    }
    boolean kept = !induced || among == pattern.outDegree(u);
    Adjacency arcs = pattern.out();
    for (int arc = arcs.offsets()[u]; arc < arcs.offsets()[u + 1]; arc++) {
      kept &= Bitmaps.get(adjacent, images[arcs.targets()[arc]]);
    }
    for (int arc = from; arc < to; arc++) {
      adjacent[row[arc] >>> 6] = 0;
    }
    return kept;
  }

  private boolean keepsArcs(int u, int[] images) {
    Adjacency arcs = pattern.out();
    for (int arc = arcs.offsets()[u]; arc < arcs.offsets()[u + 1]; arc++) {
      int w = arcs.targets()[arc];
      if ((pattern.isDirected() || u < w) && !target.out().has(images[u], images[w])) {
        return false;
      }
    }
    return !induced || arcsAmong(images, images[u]) == pattern.outDegree(u);
  }

  /** The arcs from a vertex to the images, by whichever way is shorter. */
  private int arcsAmong(int[] images, int v) {
    Adjacency arcs = target.out();
    int count = 0;
    if (8L * images.length < arcs.degree(v)) {
      for (int w : images) {
        count += arcs.has(v, w) ? 1 : 0;
      }
    } else {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        count += Bitmaps.get(used, arcs.targets()[arc]) ? 1 : 0;
      }
    }
    return count;
  }
}
