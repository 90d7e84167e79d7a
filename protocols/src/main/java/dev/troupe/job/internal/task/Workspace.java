package dev.troupe.job.internal.task;

import java.util.function.Function;
import java.util.function.Supplier;

/** What a worker offers the task that it is running. */
public interface Workspace {
  <T> T block(BlockId<T> id);

  /**
   * Working memory that this worker keeps from one task of the job to the next, until one throws.
   */
  <T> T scratch(Class<T> kind, Supplier<T> make);

  /**
   * Like {@link #scratch}, for working memory that all the workers of a node share. It must be
   * thread-safe, and must stay sound if a task throws or is stopped. Only the tasks of a cluster
   * may use it.
   */
  default <T> T nodeScratch(Class<T> kind, Supplier<T> make) {
    return scratch(kind, make);
  }

  /** Scratch memory that is built from a block, and kept until a task asks with another block. */
  default <B, K> K kernel(BlockId<B> source, Class<K> kind, Function<B, K> build) {
    return scratch(KernelCache.class, KernelCache::new)
        .get(source, kind, () -> build.apply(block(source)));
  }
}
