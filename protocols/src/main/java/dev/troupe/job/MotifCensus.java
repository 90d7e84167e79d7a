package dev.troupe.job;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.Setting;
import dev.troupe.job.internal.motif.MotifCensusSpec;
import dev.troupe.motif.MotifCount;
import dev.troupe.motif.MotifSignificance;
import dev.troupe.motif.internal.MotifCatalog;
import java.util.List;

/**
 * Counts, for each connected graph of a few vertices, the sets of vertices that induce it (Pinar,
 * Seshadhri, Vishal 2017). Labels, weights and self-loops play no part. The counts are exact, and
 * come by the number of edges and then by {@link MotifCount#motif}, zeros included.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface MotifCensus extends Job<List<MotifCount>> {
  /**
   * The census of the motifs with this many vertices.
   *
   * @throws BadInputException unless the size is from 3 to 5, or for a directed graph 3 or 4
   */
  static MotifCensus of(Graph graph, int size) {
    InputChecks.require(
        MotifCatalog.hasSize(size, graph.isDirected()),
        graph.isDirected()
            ? "a directed motif has 3 or 4 vertices; for 5, read the graph with "
                + Setting.UNDIRECTED
            : "a motif has 3 to 5 vertices");
    return new MotifCensusSpec(CsrGraph.of(graph), size);
  }

  /**
   * The same census beside that of some random graphs. Those are drawn evenly from the graphs in
   * which each vertex has the same degree or, if they are directed, the same numbers of one-way
   * arcs in, one-way arcs out and mutual pairs.
   */
  Job<List<MotifSignificance>> againstNullModel(int graphs, long seed);
}
