package dev.troupe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.Communities;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.VertexJobs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jobs run in a JVM of their own, whose heap is far too small for all of them at once. */
class FullHeapTest {
  static final class ManyJobs {
    private ManyJobs() {}

    public static void main(String[] args) {
      Graph graph = Generators.barabasiAlbert(12_000, 5, 1);
      try (Troupe troupe = Troupe.local(Settings.defaults().workers(2))) {
        List<Running<Partition>> jobs =
            Stream.generate(() -> troupe.submit(Communities.of(graph))).limit(60).toList();
        System.out.println(jobs.stream().filter(job -> job.result().communityCount() > 1).count());
        try {
          troupe.run(VertexJobs.function(graph, ManyJobs::fillTheHeap));
        } catch (JobFailedException e) {
          System.out.println(e.reason());
        }
        System.out.println(troupe.run(BreadthFirst.from(graph, 0)).reached().count());
      }
    }

    /** It takes far more than it has claimed, in small pieces. */
    private static IntToDoubleFunction fillTheHeap(Graph graph) {
      List<long[]> kept = new ArrayList<>();
      return vertex -> {
        kept.add(new long[2000]);
        return kept.size();
      };
    }
  }

  @Test
  void allJobsSucceedInTurnAndTheRuntimeOutlivesOneThatFillsTheHeap(@TempDir Path folder)
      throws Exception {
    assertThat(ChildJvm.run(folder, ManyJobs.class, List.of(), "-Xmx48m"))
        .containsExactly("60", "OUT_OF_MEMORY", "12000");
  }
}
