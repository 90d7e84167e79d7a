package dev.troupe.job.internal.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KernelCacheTest {
  @Test
  void aKernelIsKeptUntilATaskNamesAnotherBlock() {
    KernelCache kernels = new KernelCache();
    AtomicInteger built = new AtomicInteger();

    assertThat(
            Stream.of("a", "a", "b", "a")
                .map(
                    block ->
                        kernels.get(
                            new BlockId<>(block.hashCode()),
                            Integer.class,
                            built::incrementAndGet)))
        .containsExactly(1, 1, 2, 3);
  }
}
