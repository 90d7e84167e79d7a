package dev.troupe.spread.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the estimate of the samples' size, by which a job claims its memory. */
class ImmuneSetSearchTest {
  /**
   * The small cycle has the most samples, the large one the fewest, and the certain one only one.
   */
  @ParameterizedTest
  @CsvSource({"50, 0.5", "5000, 0.5", "60000, 0.5", "200000, 1"})
  void theEstimateOfTheEntriesIsCloseAndNotTooLow(int vertices, double beta) {
    GraphBuilder cycle = Graph.undirected();
    IntStream.range(0, vertices).forEach(v -> cycle.edge("v" + v, "v" + (v + 1) % vertices));
    Adjacency arcs = CsrGraph.of(cycle.build()).out();
    int[] none = {};
    Epidemic epidemic = new Epidemic(false, beta, beta == 1, Bitmaps.of(none, vertices), none);
    ImmuneSetSearch.Sampling sampling = new ImmuneSetSearch.Sampling(1, 0);

    double drawn =
        (double)
            new ImmuneSetSearch(arcs, epidemic, sampling, new int[] {0}, 1)
                .run(new ImmuneSetSearch.Start(none, 0), ImmuneSetSearch.Effort.LATER)
                .entries();

    assertThat(sampling.mostEntries(epidemic, vertices, beta * arcs.arcCount()))
        .isBetween(drawn, 1.3 * drawn);
  }
}
