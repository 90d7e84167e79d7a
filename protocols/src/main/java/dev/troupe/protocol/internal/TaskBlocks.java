package dev.troupe.protocol.internal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Supplier;

/**
 * The blocks that come with a task. Within one JVM each is a reference; one may be read from disk.
 */
public record TaskBlocks(Map<BlockId<?>, Supplier<?>> byId) {
  public static final TaskBlocks NONE = new TaskBlocks(Map.of());

  @SuppressWarnings("unchecked") // An id is made together with its value.
  public <T> T get(BlockId<T> id) {
    return (T) requireNonNull(byId.get(id), id.key()).get();
  }
}
