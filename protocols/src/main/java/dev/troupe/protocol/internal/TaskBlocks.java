package dev.troupe.protocol.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.job.internal.task.BlockId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/**
 * The blocks that come with a task. Within one JVM each is a reference; one may be read from disk.
 *
 * @param manifests how a node finds each block; empty unless the task is on its way to one
 * @param nodeScratch the working memory that the workers of a node share for the task's job
 */
public record TaskBlocks(
    Map<BlockId<?>, Supplier<?>> byId,
    List<BlockManifest> manifests,
    ConcurrentMap<Class<?>, Object> nodeScratch) {

  /** The blocks of a task that stays in this JVM. */
  public TaskBlocks(Map<BlockId<?>, Supplier<?>> byId) {
    this(byId, List.of(), new ConcurrentHashMap<>());
  }

  @SuppressWarnings("unchecked") // An id is made together with its value.
  public <T> T get(BlockId<T> id) {
    return (T) requireNonNull(byId.get(id), "a block that the task has not named").get();
  }

  /** The manifest of a block that has a piece with this key. */
  public BlockManifest manifestWith(String key) {
    return manifests.stream()
        .filter(manifest -> manifest.find(key).isPresent())
        .findFirst()
        .orElseThrow();
  }

  public BlockManifest.Piece piece(String key) {
    return manifestWith(key).find(key).orElseThrow();
  }
}
