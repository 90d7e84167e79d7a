package dev.troupe.actors.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Blocks;
import dev.troupe.protocol.internal.Task;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The blocks that one job has published. */
final class Shelf {
  private final String prefix;
  private final Map<BlockId<?>, Supplier<?>> blocks = new HashMap<>();
  private long published;

  Shelf(JobId job) {
    prefix = Long.toHexString(job.value()) + "/";
  }

  <T> BlockId<T> newId() {
    return new BlockId<>(prefix + published++, false);
  }

  <T> BlockId<T> put(BlockId<T> id, Supplier<T> value) {
    blocks.put(id, value);
    return id;
  }

  void remove(BlockId<?> id) {
    blocks.remove(id);
  }

  Blocks neededBy(Task<?> task) {
    Map<BlockId<?>, Supplier<?>> needed = new HashMap<>();
    task.needs().forEach(id -> needed.put(id, requireNonNull(blocks.get(id), id.key())));
    return new Blocks(needed);
  }
}
