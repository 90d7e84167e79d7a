package dev.troupe.job.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryNeedTest {
  @ParameterizedTest
  @CsvSource({
    "2048, 100, 68, 8",
    "2048, 100, 400, 3",
    "2048, 2400, 68, 2",
    "2048, 2400, 400, 1",
    "2048, 1000000, 68, 2",
    "224, 200, 40, 1",
    "224, 200, 0, 8"
  })
  void aWorkerIsLeftIdleOnlyIfThatSavesMuchMemory(
      long heapMegabytes, long heldMegabytes, long megabytesPerWorker, int workers) {
    assertThat(
            MemoryNeed.workersThatFit(
                8, heapMegabytes << 20, heldMegabytes << 20, megabytesPerWorker << 20))
        .isEqualTo(workers);
  }
}
