package dev.troupe.actors.internal.cluster.node;

import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.cluster.LinkTimeouts;
import dev.troupe.actors.internal.memory.BlockCache;
import dev.troupe.actors.internal.memory.NodeBudget;
import dev.troupe.protocol.internal.code.RegisteredCode;
import dev.troupe.protocol.internal.wire.SerializedValue;
import java.util.OptionalLong;

/** What a node's sessions share. It all outlasts a restart of the node's ActorSystem. */
public record NodeResources(
    RuntimeEnvironment environment,
    BlockCache<String, SerializedValue> cache,
    NodeBudget budget,
    RegisteredCode code,
    LinkTimeouts timeouts,
    JobTable jobs,
    NodeCounters counters) {

  /** The resources of a node that has just started. */
  public static NodeResources of(
      RuntimeEnvironment environment,
      long cacheBytes,
      OptionalLong memoryBudget,
      RegisteredCode code,
      LinkTimeouts timeouts) {
    BlockCache<String, SerializedValue> cache = new BlockCache<>(cacheBytes);
    return new NodeResources(
        environment,
        cache,
        new NodeBudget(memoryBudget, cache),
        code,
        timeouts,
        new JobTable(),
        new NodeCounters());
  }
}
