package dev.troupe.communities.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Symmetrizer;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One level of Louvain or Leiden: an undirected graph whose weights are integers, so that sums are
 * exact. Its rows lie in pages of consecutive vertices, and a page is the work of one task.
 *
 * @param pageBits vertex v lies in page {@code v >>> pageBits}
 * @param volumes the weighted degree of each vertex, including the edges that were merged into it
 * @param pageSteps the arcs and vertices that a page should have
 */
public record LouvainGraph(int pageBits, Page[] pages, long[] volumes, long pageSteps) {
  /**
   * Some rows, in compressed sparse row form.
   *
   * @param firstRow the vertex at index 0 of the offsets
   * @param strengths null if each is 1
   */
  public record Page(int firstRow, int[] offsets, int[] targets, long @Nullable [] strengths) {
    int start(int vertex) {
      return offsets[vertex - firstRow];
    }

    int end(int vertex) {
      return offsets[vertex - firstRow + 1];
    }

    /** Reads the start of a row, and returns a value for {@link Prefetch#keep}. */
    long prefetch(int vertex) {
      int arc = Math.min(start(vertex), targets.length - 1);
      return arc < 0 ? 0 : targets[arc] + strength(arc);
    }

    long strength(int arc) {
      return strengths == null ? 1 : strengths[arc];
    }
  }

  private static final int MOST_PAGE_BITS = 13;

  /** The arcs with direction ignored; two that oppose each other add their weights. */
  public static Adjacency undirected(CsrGraph graph, boolean weighted) {
    if (weighted) {
      LengthScale.requireWeights(graph, false);
    }
    return Symmetrizer.of(graph, weighted);
  }

  public static LouvainGraph of(Adjacency arcs, long pageSteps) {
    LouvainGraph graph = empty(arcs.vertexCount(), arcs.arcCount(), pageSteps);
    if (arcs.weights() == null) {
      Arrays.fill(graph.pages, new Page(0, arcs.offsets(), arcs.targets(), null));
      SlicedLoops.forEach(graph.size(), v -> graph.volumes[v] = arcs.degree(v));
    } else {
      // The sum of all strengths stays below 2⁶².
      int scale =
          60
              - Math.getExponent(arcs.greatestWeight())
              - (32 - Integer.numberOfLeadingZeros(arcs.arcCount()));
      Arrays.setAll(graph.pages, page -> graph.scaledPage(page, arcs, scale));
    }
    return graph;
  }

  /**
   * A graph with room for these vertices and about these arcs, whose pages and volumes are still to
   * be filled in.
   */
  static LouvainGraph empty(int vertices, long arcs, long pageSteps) {
    long perPage = Math.max(1, pageSteps * vertices / (1 + vertices + arcs));
    int bits = Math.min(MOST_PAGE_BITS, 63 - Long.numberOfLeadingZeros(perPage));

    return new LouvainGraph(
        bits, new Page[(vertices + (1 << bits) - 1) >>> bits], new long[vertices], pageSteps);
  }

  public int size() {
    return volumes.length;
  }

  /** The page that holds a vertex's row. */
  Page page(int vertex) {
    return pages[vertex >>> pageBits];
  }

  /** The first vertex of a page; for the page after the last, the number of vertices. */
  int firstOf(int page) {
    return (int) Math.min(size(), (long) page << pageBits);
  }

  int degree(int vertex) {
    return page(vertex).end(vertex) - page(vertex).start(vertex);
  }

  /** The vertices and arcs of a page. */
  long steps(int page) {
    int from = firstOf(page);
    int to = firstOf(page + 1);
    return (long) to - from + pages[page].start(to) - pages[page].start(from);
  }

  double meanDegree(int page) {
    return (double) steps(page) / (firstOf(page + 1) - firstOf(page)) - 1;
  }

  /** The vertices and arcs of the whole graph. */
  public long steps() {
    return IntStream.range(0, pages.length).mapToLong(this::steps).sum();
  }

  /**
   * The resolution over the sum of all volumes. Joining two sets gains the weight between them,
   * less this times both their volumes.
   */
  double penalty(double resolution) {
    return resolution / (double) Math.max(1, Arrays.stream(volumes).sum());
  }

  /** For each vertex, whether it has a neighbour in another community. */
  boolean[] border(int[] communities) {
    boolean[] border = new boolean[size()];
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < size(); v++) {
      Page page = page(v);
      for (int arc = page.start(v), end = page.end(v); arc < end && !border[v]; arc++) {
        border[v] = communities[page.targets()[arc]] != communities[v];
      }
      meter.add(1L + degree(v));
    }
    return border;
  }

  /**
   * The connected pieces of some communities. Cutting a community between pieces never lowers
   * modularity.
   */
  public WeakComponents connectedPieces(int[] communities) {
    UnionFind sets = new UnionFind(size());
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < size(); v++) {
      Page page = page(v);
      for (int arc = page.start(v), end = page.end(v); arc < end; arc++) {
        int w = page.targets()[arc];
        if (w < v && communities[w] == communities[v]) {
          sets.union(v, w);
        }
      }
      meter.add(1L + degree(v));
    }
    return WeakComponents.of(sets, size());
  }

  private Page scaledPage(int page, Adjacency arcs, int scale) {
    int from = firstOf(page);
    int to = firstOf(page + 1);
    int firstArc = arcs.offsets()[from];
    long[] strengths = new long[arcs.offsets()[to] - firstArc];
    for (int v = from; v < to; v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        strengths[arc - firstArc] = (long) Math.ceil(Math.scalb(arcs.weight(arc), scale));
        volumes[v] += strengths[arc - firstArc];
      }
    }
    Coroutine.checkpoint(4L * (to - from + strengths.length));
    return new Page(
        from,
        SlicedLoops.map(to - from + 1, i -> arcs.offsets()[from + i] - firstArc),
        Arrays.copyOfRange(arcs.targets(), firstArc, arcs.offsets()[to]),
        strengths);
  }
}
