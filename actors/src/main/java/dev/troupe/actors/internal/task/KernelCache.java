package dev.troupe.actors.internal.task;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.TaskOutcome;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The kernels that one worker has built from one block of a job, and reuses from task to task. They
 * are dropped when a task names another block, so that they do not keep a released block in memory.
 */
public final class KernelCache {
  private final Map<Class<?>, Object> byKind = new HashMap<>();
  private @Nullable BlockId<?> source;

  public static KernelCache of(Workspace workspace, BlockId<?> block) {
    KernelCache kernels = workspace.scratch(KernelCache.class, KernelCache::new);
    if (!block.equals(kernels.source)) {
      kernels.byKind.clear();
      kernels.source = block;
    }
    return kernels;
  }

  /** Runs a kernel in a coroutine, after building it from its block if this worker has none yet. */
  public static <B, K, R> Execution<R> run(
      Workspace workspace,
      BlockId<B> block,
      Class<K> kind,
      Function<B, K> build,
      Function<K, R> use) {
    KernelCache kernels = of(workspace, block);
    return Execution.suspendable(
        () ->
            TaskOutcome.of(
                use.apply(kernels.get(kind, () -> build.apply(workspace.block(block))))));
  }

  private <K> K get(Class<K> kind, Supplier<K> build) {
    if (!byKind.containsKey(kind)) {
      byKind.put(kind, build.get());
    }
    return kind.cast(byKind.get(kind));
  }

  /**
   * Uses a kernel that pauses by itself. Only building it takes a coroutine, so the many short
   * tasks that follow do not pay for switching threads.
   */
  public <K, R> Execution<R> with(Class<K> kind, Supplier<K> build, Function<K, Execution<R>> use) {
    if (byKind.containsKey(kind)) {
      return use.apply(get(kind, build));
    }
    Coroutine<K> building = new Coroutine<>(() -> get(kind, build));
    return new Execution<>() {
      private @Nullable Execution<R> using;

      @Override
      public Optional<TaskOutcome<R>> advance(TimeSlice slice) {
        if (using == null) {
          using = building.advance(slice).map(use).orElse(null);
        }
        return using == null ? Optional.empty() : using.advance(slice);
      }

      @Override
      public void cancel() {
        building.close();
        if (using != null) {
          using.cancel();
        }
      }
    };
  }
}
