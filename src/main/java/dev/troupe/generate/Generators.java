package dev.troupe.generate;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.DerivedGraphs;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Rng;
import java.util.List;

/**
 * Undirected graphs on the vertices 0 to n − 1, without weights or self-loops, made in time linear
 * in their size. The same seed gives the same graph on every machine.
 *
 * <p>Each method throws {@link BadInputException} if no graph fits its arguments.
 */
public final class Generators {
  private Generators() {}

  /**
   * Graph500's Kronecker graph, with 2<sup>scale</sup> vertices and {@code edgeFactor} random edges
   * per vertex. Repeats and self-loops are dropped, so fewer edges remain. Many vertices stay
   * isolated.
   */
  public static Graph kronecker(int scale, int edgeFactor, long seed) {
    require(scale >= 0 && scale <= 30, "the scale must be from 0 to 30");
    require(edgeFactor >= 0, "the edge factor must not be negative");
    long draws = (long) edgeFactor << scale;
    checkSize(1 << scale, draws);
    return graph(1 << scale, Kronecker.draw(scale, draws, seed));
  }

  /** Erdős and Rényi's G(n, m): exactly m edges, with every such graph equally likely. */
  public static Graph gnm(int vertices, long edges, long seed) {
    checkGnm(vertices, edges);
    return graph(vertices, Gnm.draw(vertices, (int) edges, false, new Rng(seed)));
  }

  /** A uniformly random spanning tree, and further random edges up to exactly m. */
  public static Graph connectedGnm(int vertices, long edges, long seed) {
    checkGnm(vertices, edges);
    require(
        edges >= vertices - 1,
        "connecting "
            + MessageText.vertices(vertices)
            + " takes at least "
            + MessageText.count(vertices - 1L, "edge"));
    return graph(vertices, Gnm.draw(vertices, (int) edges, true, new Rng(seed)));
  }

  /** A random graph in which every vertex has the same degree. */
  public static Graph regular(int vertices, int degree, long seed) {
    require(
        degree >= 0 && degree < vertices,
        "the degree must be from 0 to one less than the vertices");
    require(vertices % 2 == 0 || degree % 2 == 0, "vertices times degree must be even");
    checkSize(vertices, (long) vertices * degree / 2);
    return graph(vertices, RandomRegular.draw(vertices, degree, new Rng(seed)));
  }

  /**
   * Newman and Watts's small world: a ring on which each vertex has its {@code degree} nearest
   * neighbours, and for each ring edge, with the given probability, a random shortcut.
   */
  public static Graph newmanWatts(int vertices, int degree, double probability, long seed) {
    require(
        degree >= 0 && degree < vertices && degree % 2 == 0,
        "the degree must be even, and less than the vertices");
    checkProbability(probability);
    checkSize(vertices, (long) ((1 + probability) * vertices * degree / 2));
    Rng random = new Rng(seed);
    EdgeBatches edges = new EdgeBatches(false);
    int neighboursPerSide = degree / 2;
    int nonNeighbours = vertices - 1 - degree;
    for (int v = 0; v < vertices; v++) {
      for (long step = 1; step <= neighboursPerSide; step++) {
        edges.add(v, (int) ((v + step) % vertices));
        if (nonNeighbours > 0 && random.nextDouble() < probability) {
          edges.add(
              v, (int) ((v + 1L + neighboursPerSide + random.nextInt(nonNeighbours)) % vertices));
        }
      }
    }
    return graph(vertices, edges.batches());
  }

  /** Barabási and Albert's preferential attachment: each new vertex brings {@code attach} edges. */
  public static Graph barabasiAlbert(int vertices, int attach, long seed) {
    return holmeKim(vertices, attach, 0, seed);
  }

  /**
   * Holme and Kim's preferential attachment with clustering: after a new vertex's first edge, each
   * further one closes a triangle with the given probability.
   */
  public static Graph holmeKim(int vertices, int attach, double probability, long seed) {
    require(
        attach >= 1 && attach < vertices,
        "the edges per new vertex must be from 1 to one less than the vertices");
    checkProbability(probability);
    checkSize(vertices, (long) (vertices - attach) * attach);
    return graph(
        vertices, PreferentialAttachment.draw(vertices, attach, probability, new Rng(seed)));
  }

  /** A rectangular lattice, numbered row by row. */
  public static Graph grid(int rows, int columns) {
    require(rows >= 0 && columns >= 0, "rows and columns must not be negative");
    checkSize((long) rows * columns, 2L * rows * columns);
    EdgeBatches edges = new EdgeBatches(false);
    for (int v = 0; v < rows * columns; v++) {
      if ((v + 1) % columns != 0) {
        edges.add(v, v + 1);
      }
      if (v / columns + 1 < rows) {
        edges.add(v, v + columns);
      }
    }
    return graph(rows * columns, edges.batches());
  }

  /** Every pair of vertices joined. */
  public static Graph complete(int vertices) {
    checkSize(vertices, EdgeSet.pairs(vertices));
    return graph(vertices, new EdgeSet(0).complement(vertices));
  }

  /** The same graph with its names randomly permuted among the vertices. */
  public static Graph shuffle(Graph graph, long seed) {
    CsrGraph csr = CsrGraph.of(graph);
    return DerivedGraphs.rename(
        csr, Rng.stream(seed, -2).permutation(csr.vertexCount()), csr.names());
  }

  private static Graph graph(int vertices, List<EdgeBatch> edges) {
    return CsrAssembler.assemble(new VertexNames.Consecutive(0, vertices), false, edges, Merge.MIN)
        .graph();
  }

  private static void checkGnm(int vertices, long edges) {
    long most = EdgeSet.pairs(vertices);
    require(
        edges >= 0 && edges <= most,
        MessageText.vertices(vertices) + " can have from 0 to " + MessageText.count(most, "edge"));
    checkSize(vertices, edges);
  }

  private static void checkSize(long vertices, long edges) {
    require(
        vertices >= 0 && vertices <= GraphLimits.VERTICES,
        "the vertices must number from 0 to " + MessageText.number(GraphLimits.VERTICES));
    GraphLimits.arcs(2 * edges);
  }

  private static void checkProbability(double probability) {
    require(probability >= 0 && probability <= 1, "the probability must be from 0 to 1");
  }
}
