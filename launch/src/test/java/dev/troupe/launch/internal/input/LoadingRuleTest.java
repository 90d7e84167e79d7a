package dev.troupe.launch.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.internal.Heap;
import dev.troupe.io.Graphs;
import dev.troupe.io.internal.binary.DiskGraph;
import dev.troupe.job.Centrality;
import dev.troupe.job.ExpectedForce;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingRuleTest {
  @TempDir Path folder;

  @Test
  void aSparseGraphIsLoadedEvenIntoATightHeapBecauseStreamingWouldSaveLittle() throws IOException {
    try (DiskGraph grid = stored(Generators.grid(100, 100))) {
      assertThat(LoadingRule.loads(grid, Centrality.coreNumber(grid), Heap.sizeFor(1000))).isTrue();
    }
  }

  @Test
  void aDenseGraphIsLoadedOnlyIfItFitsBesideTheJob() throws IOException {
    try (DiskGraph dense = stored(Generators.complete(2500))) {
      long heap = Heap.sizeFor(dense.loadedBytes() + (1 << 20));

      assertThat(LoadingRule.loads(dense, Centrality.pageRank(dense), heap)).isTrue();
      assertThat(LoadingRule.loads(dense, ExpectedForce.of(dense), heap)).isFalse();
      assertThat(LoadingRule.loads(dense, Centrality.pageRank(dense), heap / 2)).isFalse();
    }
  }

  private DiskGraph stored(Graph graph) throws IOException {
    Path file = folder.resolve("graph.tgraph");
    Graphs.write(graph, file);
    return (DiskGraph) Graphs.open(file);
  }
}
