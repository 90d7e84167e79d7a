package dev.troupe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.job.Communities;
import dev.troupe.job.JobFailedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jobs run in a JVM of their own, whose heap is far too small for all of them at once. */
class FullHeapTest {
  static final class ManyJobs {
    private ManyJobs() {}

    public static void main(String[] args) {
      Graph graph = Generators.barabasiAlbert(12_000, 5, 1);
      int failed = 0;
      try (Troupe troupe = Troupe.local(Settings.defaults().workers(2))) {
        for (Running<Partition> job :
            Stream.generate(() -> troupe.submit(Communities.of(graph))).limit(60).toList()) {
          try {
            job.result();
          } catch (JobFailedException e) {
            failed += String.valueOf(e.getMessage()).contains("heap") ? 1 : 0;
          }
        }
      }
      System.out.println(failed);
    }
  }

  @Test
  void noCallerWaitsForEverAndTheHeapIsBlamed(@TempDir Path folder) throws Exception {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                ManyJobs.class.getName())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      if (process.waitFor() == 0) {
        assertThat(Integer.parseInt(Files.readString(out).strip())).isPositive();
      } else {
        // The caller shares the heap, so its own thread may run out too.
        assertThat(Files.readString(err)).contains("OutOfMemoryError");
      }
    } finally {
      process.destroyForcibly();
    }
  }
}
