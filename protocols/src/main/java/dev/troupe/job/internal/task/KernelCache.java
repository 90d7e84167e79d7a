package dev.troupe.job.internal.task;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The kernels that one worker has built from one block of a job, and reuses from task to task. They
 * are dropped when a task names another block, so that they do not keep a released block in memory.
 */
final class KernelCache {
  private final Map<Class<?>, Object> byKind = new HashMap<>();
  private @Nullable BlockId<?> source;

  <K> K get(BlockId<?> block, Class<K> kind, Supplier<K> build) {
    if (!block.equals(source)) {
      byKind.clear();
      source = block;
    }
    if (!byKind.containsKey(kind)) {
      byKind.put(kind, build.get());
    }
    return kind.cast(byKind.get(kind));
  }
}
