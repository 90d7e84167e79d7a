package dev.troupe.actors.internal.memory;

import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.MemoryClaim;
import java.util.OptionalLong;

/**
 * The one {@link MemoryBudget} of a node, which the sessions of all its clients share. Thread-safe.
 */
public final class NodeBudget {
  /** The part of a session that hears when one of its waiting jobs may start. It must not block. */
  public interface Client {
    void admitted(JobId job);
  }

  private record ClientJob(Client client, JobId id) {}

  private final MemoryBudget<ClientJob> budget;
  private final BlockCache<?, ?> cache;

  public NodeBudget(OptionalLong chosen, BlockCache<?, ?> cache) {
    budget = MemoryBudget.ofNode(chosen, cache.capacity());
    this.cache = cache;
  }

  /**
   * Sets a job's claim, and returns whether it may run. A job that runs may go on until it is
   * released, even if its claim grows.
   */
  public synchronized boolean claim(Client client, JobId id, MemoryClaim claim) {
    ClientJob job = new ClientJob(client, id);
    budget.claim(job, claim);
    admit();
    return budget.isRunning(job);
  }

  public synchronized void release(Client client, JobId id) {
    budget.release(new ClientJob(client, id));
    admit();
  }

  /** How many jobs are running or waiting. */
  public synchronized int size() {
    return budget.size();
  }

  /** The working memory that the running jobs have claimed. */
  public synchronized long claimedBytes() {
    return budget.claimedBytes();
  }

  /** The cache gives way to the running jobs' working memory. */
  private void admit() {
    budget.admit().forEach(job -> job.client().admitted(job.id()));
    cache.limitTo(budget.roomForCache());
  }
}
