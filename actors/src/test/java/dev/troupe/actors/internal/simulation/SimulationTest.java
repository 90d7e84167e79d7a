package dev.troupe.actors.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.io.Graphs;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.testing.MatrixGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the {@link Simulation} for many seeds. {@code -Dsimulation.seeds} sets how many, and {@code
 * -Dtroupe.seed} sets the first.
 */
class SimulationTest {
  /**
   * Sends each stop command a second time a little later, as could happen if stops took another
   * path to the node than tasks do.
   */
  private record LateStops(WorkerNode node, boolean keepsEpoch) implements WorkerNode {
    @Override
    public void stop(StopTasks stop) {
      node.stop(stop);
      StopTasks late =
          keepsEpoch ? stop : new StopTasks(stop.job(), Integer.MAX_VALUE, stop.owner());
      EventLoop.current.after(Duration.ofMillis(20), () -> node.stop(late));
    }

    @Override
    public String address() {
      return node.address();
    }

    @Override
    public int workers() {
      return node.workers();
    }

    @Override
    public long memory() {
      return node.memory();
    }

    @Override
    public void run(int worker, WorkerCommand.Run run, MemoryClaim claim) {
      node.run(worker, run, claim);
    }

    @Override
    public void release(JobId job, BlockId<?> block) {
      node.release(job, block);
    }

    @Override
    public void drop(StopTasks stop) {
      node.drop(stop);
    }
  }

  private static Path stored;

  @BeforeAll
  static void storeAGraph(@TempDir Path folder) throws IOException {
    stored = folder.resolve("graph.tgraph");
    Graphs.write(MatrixGraph.random(new Random(1), 200, 0.02, true, false).graph(), stored);
  }

  @Test
  void everyJobGivesTheSingleJvmAnswerAndLeavesNothingBehind() throws IOException {
    long first = Long.getLong("troupe.seed", 0);
    int seeds = Integer.getInteger("simulation.seeds", 60);
    List<String> faults = new ArrayList<>();
    long retried = 0;
    List<String> waits = new ArrayList<>();
    for (long seed = first; seed < first + seeds; seed++) {
      Simulation.History history = Simulation.run(seed, stored, node -> node);
      faults.addAll(history.faults());
      retried += history.retriedTasks();
      waits.addAll(history.waitedFor());
    }
    System.out.printf(
        "%d seeds from %d: %d faults, %d tasks retried%n", seeds, first, faults.size(), retried);
    if (seeds >= 60) {
      assertThat(faults).hasSizeGreaterThan(seeds);
      assertThat(Simulation.PeerFault.values())
          .allMatch(fault -> Collections.frequency(faults, fault.toString()) > seeds / 20);
      assertThat(retried).isGreaterThan(faults.size());
      assertThat(Collections.frequency(waits, "client")).isGreaterThan(seeds / 4);
      assertThat(Collections.frequency(waits, "nodes")).isGreaterThan(seeds / 10);
    }
  }

  @Test
  void aSeedGivesTheSameRunEveryTime() throws IOException {
    for (long seed = 0; seed < 2; seed++) {
      assertThat(Simulation.run(seed, stored, node -> node))
          .isEqualTo(Simulation.run(seed, stored, node -> node));
    }
  }

  @Test
  void aLateStopIsHarmlessBecauseOfItsEpoch() {
    assertThatCode(() -> runWithLateStops(true)).doesNotThrowAnyException();
    assertThatThrownBy(() -> runWithLateStops(false))
        .hasMessageContainingAll("jobs that hang", "first");
  }

  private static void runWithLateStops(boolean keepEpoch) throws IOException {
    for (long seed = 0; seed < 5; seed++) {
      Simulation.run(seed, stored, node -> new LateStops(node, keepEpoch));
    }
  }
}
