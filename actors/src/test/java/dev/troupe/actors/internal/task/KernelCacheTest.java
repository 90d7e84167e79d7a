package dev.troupe.actors.internal.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.TaskOutcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class KernelCacheTest implements Workspace {
  private final Map<Class<?>, Object> scratch = new HashMap<>();
  private final List<String> unwound = new ArrayList<>();

  @Test
  void aCancelReachesTheBuilding() {
    Execution<String> execution = start("a");
    assertThat(execution.advance(TimeSlice.ofWork(1))).isEmpty();

    execution.cancel();

    assertThat(unwound).containsExactly("building");
  }

  @Test
  void aCancelReachesTheUse() {
    Execution<String> execution = start("a");
    assertThat(execution.advance(TimeSlice.ofWork(1))).isEmpty();
    assertThat(execution.advance(TimeSlice.ofWork(1))).isEmpty();

    execution.cancel();

    assertThat(unwound).containsExactly("building", "using");
  }

  @Test
  void aKernelIsKeptUntilATaskNamesAnotherBlock() {
    for (String block : List.of("a", "a", "b")) {
      assertThat(start(block).advance(TimeSlice.endless())).contains(TaskOutcome.of(block));
    }

    assertThat(unwound).containsExactly("building", "using", "using", "building", "using");
  }

  private Execution<String> start(String block) {
    return KernelCache.of(this, new BlockId<>(block, false))
        .with(
            String.class,
            () -> pause("building", block),
            kernel -> Execution.suspendable(() -> TaskOutcome.of(pause("using", kernel))));
  }

  private String pause(String step, String result) {
    try {
      Coroutine.checkpoint(1);
      return result;
    } finally {
      unwound.add(step);
    }
  }

  @Override
  public <T> T block(BlockId<T> id) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> T scratch(Class<T> kind, Supplier<T> make) {
    return kind.cast(scratch.computeIfAbsent(kind, unused -> make.get()));
  }
}
