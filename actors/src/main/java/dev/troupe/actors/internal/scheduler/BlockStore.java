package dev.troupe.actors.internal.scheduler;

import static java.util.Objects.requireNonNull;

import dev.troupe.actors.internal.worker.BlockCache;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskBlocks;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** The blocks that one job has published, and the memory that a node needs for them. */
public final class BlockStore {

  private final String prefix;
  private final boolean sharesMemory;
  private final ToLongFunction<Object> sizeOnANode;
  private final BlockCache localParts;

  /**
   * Concurrent, because a worker that has cached a part checks here that it is still published.
   * That keeps a cached part from outliving its job.
   */
  private final Map<BlockId<?>, Supplier<?>> blocks = new ConcurrentHashMap<>();

  private final Map<BlockId<?>, Long> graphBytes = new HashMap<>();
  private long published;

  /** {@code localParts} keeps the parts of stored graphs that this JVM's workers have read. */
  BlockStore(
      JobId job, boolean sharesMemory, ToLongFunction<Object> sizeOnANode, BlockCache localParts) {
    prefix = HexFormat.of().toHexDigits(job.value()) + "/";
    this.sharesMemory = sharesMemory;
    this.sizeOnANode = sizeOnANode;
    this.localParts = localParts;
  }

  public <T> BlockId<T> publish(T value) {
    return put(newId(), () -> value);
  }

  public <T> BlockId<T> publish(String contentKey, T value) {
    if (sharesMemory) {
      return publish(value);
    }
    BlockId<T> id = put(new BlockId<>(contentKey, true), () -> value);
    graphBytes.put(id, sizeOnANode.applyAsLong(value));
    return id;
  }

  /**
   * Publishes one part of a partitioned graph. Parts are not included in {@link #bytesNeeded},
   * because {@link PartitionPlacement} distributes them among the nodes.
   */
  public <T> BlockId<T> publishPart(String contentKey, long bytes, Supplier<T> load) {
    if (!sharesMemory) {
      return put(new BlockId<>(contentKey, true), load);
    }
    BlockId<T> id = new BlockId<>(prefix + contentKey, false);
    return put(id, () -> localParts.get(id).orElseGet(() -> cachePart(id, load.get(), bytes)));
  }

  void remove(BlockId<?> id) {
    blocks.remove(id);
    graphBytes.remove(id);
    localParts.remove(id);
  }

  void clear() {
    List.copyOf(blocks.keySet()).forEach(this::remove);
  }

  TaskBlocks neededBy(Task<?> task) {
    Map<BlockId<?>, Supplier<?>> needed = new HashMap<>();
    task.requiredBlocks().forEach(id -> needed.put(id, requireNonNull(blocks.get(id), id.key())));
    return new TaskBlocks(needed);
  }

  /** The sizes of the blocks that each node of the job must hold whole in its cache. */
  Map<BlockId<?>, Long> graphBytes() {
    return graphBytes;
  }

  /**
   * The cache budget that a node needs for this job's graphs. The job's other blocks are held
   * outside the cache, and a node that has no room for one of them reports that itself.
   */
  long bytesNeeded() {
    return graphBytes.values().stream().mapToLong(Long::longValue).sum();
  }

  private Object cachePart(BlockId<?> id, Object part, long bytes) {
    localParts.put(id, part, bytes);
    if (!blocks.containsKey(id)) {
      localParts.remove(id);
    }
    return part;
  }

  private <T> BlockId<T> newId() {
    return new BlockId<>(prefix + published++, false);
  }

  private <T> BlockId<T> put(BlockId<T> id, Supplier<?> value) {
    blocks.put(id, value);
    return id;
  }
}
