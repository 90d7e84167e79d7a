package dev.troupe.job.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.distance.internal.label.LabelSnapshot;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.job.HubLabels;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PublishedLabelsTest {
  /** The graph and its bit-parallel labels. */
  private static final int LASTING_BLOCKS = 2;

  private static final int MOST_BLOCKS = LASTING_BLOCKS + PublishedLabels.RECENT_BATCHES + 1;
  private static final HubLabels JOB =
      HubLabels.of(Generators.barabasiAlbert(1200, 3, 1))
          .order(HubOrder.DEGREE)
          .bitParallelRoots(8);

  @Test
  void workersThatKeepUpNeedFewBlocksAndNoSnapshot() throws IOException {
    ShufflingPlanRunner cluster = ShufflingPlanRunner.reliableCluster(3);

    DistanceIndex index = cluster.run(PlannedJob.of(JOB).plan(cluster, TaskSizes.STANDARD));

    assertThat(cluster.published())
        .hasSizeGreaterThan(2 * MOST_BLOCKS)
        .hasOnlyElementsOfType(RankBatch.class);
    assertThat(cluster.mostLiveBlocks()).isLessThan(MOST_BLOCKS);
    assertThat(cluster.liveBlocks()).isEqualTo(LASTING_BLOCKS);
    assertThat(bytes(index)).isEqualTo(bytes(ShufflingPlanRunner.run(JOB, 1)));
  }

  @Test
  void aWorkerThatJoinsLateCostsOneSnapshotWhichIsSoonRetired() throws IOException {
    ShufflingPlanRunner cluster = ShufflingPlanRunner.reliableCluster(3);
    Plan<DistanceIndex> plan = PlannedJob.of(JOB).plan(cluster, TaskSizes.STANDARD);
    List<Integer> live = new ArrayList<>();

    DistanceIndex index =
        cluster.run(
            () -> {
              live.add(cluster.liveBlocks());
              if (live.size() == 12) {
                cluster.clearScratch(2);
              }
              return plan.nextRound();
            });

    assertThat(cluster.published()).filteredOn(LabelSnapshot.class::isInstance).hasSize(1);
    assertThat(live)
        .filteredOn(blocks -> blocks == MOST_BLOCKS)
        .hasSizeBetween(1, PublishedLabels.RECENT_BATCHES + 1);
    assertThat(bytes(index)).isEqualTo(bytes(ShufflingPlanRunner.run(JOB, 1)));
  }

  @Property(tries = 100, seed = "1")
  void workersThatKeepLosingTheirLabelsStillGiveTheSameBytes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    // Ever longer edges make the labels widen part of the way through.
    GraphBuilder builder = random.nextBoolean() ? Graph.directed() : Graph.undirected();
    for (int i = 0; i < 300; i++) {
      builder.edge(
          "" + random.nextInt(150),
          "" + random.nextInt(150),
          (double) (1L << random.nextInt(1 + i / 8)));
    }
    HubLabels job =
        HubLabels.of(builder.build()).order(HubOrder.RANDOM).weighted(random.nextBoolean());
    ShufflingPlanRunner cluster = new ShufflingPlanRunner(seed, false);
    Plan<DistanceIndex> plan = PlannedJob.of(job).plan(cluster, TaskSizes.STANDARD);

    DistanceIndex index =
        cluster.run(
            () -> {
              cluster.clearScratch(random.nextInt(cluster.workers()));
              return plan.nextRound();
            });

    assertThat(cluster.published()).hasAtLeastOneElementOfType(LabelSnapshot.class);
    assertThat(cluster.mostLiveBlocks()).isLessThanOrEqualTo(MOST_BLOCKS);
    assertThat(bytes(index)).isEqualTo(bytes(ShufflingPlanRunner.run(job, seed)));
  }

  private static byte[] bytes(DistanceIndex index) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    IndexFile.write(index, out);
    return out.toByteArray();
  }
}
