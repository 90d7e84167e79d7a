package dev.troupe.actors.internal.memory;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;
import dev.troupe.protocol.internal.MemoryClaim;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;

/**
 * Starts jobs in their order of arrival, as far as their claims fit together. Not thread-safe.
 *
 * <p>A job that is alone always starts. None is charged more than 15/16 of the budget, so small
 * ones can still run beside it.
 *
 * <p>Later jobs that fit may pass the first one that does not, but only while that one would have
 * to wait even without them. So it waits at most for the jobs that were running when its turn came,
 * and for those that have passed it by the time that these have ended.
 *
 * @param <J> identifies a job
 */
public final class MemoryBudget<J> {
  /** Each job with a sink holds a thread, so only this many of them run at once. */
  static final int MOST_SINKS = 32;

  private static final int PARTS = 16;

  /** What Akka and Troupe themselves keep in the heap of a node. */
  private static final long RUNTIME_BYTES = 16 << 20;

  private static final class Entry {
    MemoryClaim claim;

    /** The count of starts at which the job started, or at which it became the first to wait. */
    long since = Long.MAX_VALUE;

    boolean isBeyondBudget;

    Entry(MemoryClaim claim) {
      this.claim = claim;
    }
  }

  private final LongUnaryOperator limitBesideGraphs;
  private final long graphLimit;

  /** The limit for the running jobs' working memory and graphs together. */
  private final long totalLimit;

  private final Map<J, Entry> running = new LinkedHashMap<>();
  private final Map<J, Entry> waiting = new LinkedHashMap<>();

  /** How many of the running and waiting jobs read each graph. */
  private final Map<MemoryClaim.HeldGraph, Integer> readers = new HashMap<>();

  private long graphBytes;
  private long starts;

  private MemoryBudget(LongUnaryOperator limitBesideGraphs, long graphLimit, long totalLimit) {
    this.totalLimit = totalLimit;
    this.limitBesideGraphs = limitBesideGraphs;
    this.graphLimit = graphLimit;
  }

  /**
   * The budget of a coordinator, whose jobs' graphs are in the heap whether the jobs run or wait.
   *
   * @param chosen the bytes that the host has chosen, if it has
   */
  public static <J> MemoryBudget<J> ofCoordinator(OptionalLong chosen) {
    return new MemoryBudget<>(
        graphs -> chosen.orElseGet(() -> defaultBeside(graphs)), Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /**
   * The budget of a node, where the graphs of the running jobs must also fit in the cache. A chosen
   * budget comes on top of the cache. By default, the two share a part of the heap.
   */
  public static <J> MemoryBudget<J> ofNode(OptionalLong chosen, long cacheBytes) {
    long total =
        chosen.isPresent()
            ? cacheBytes + Math.min(chosen.getAsLong(), Long.MAX_VALUE - cacheBytes)
            : Math.max(defaultBeside(0), cacheBytes + Heap.maxBytes() / PARTS);
    long limit = chosen.orElse(total);
    return new MemoryBudget<>(graphs -> limit, cacheBytes, total);
  }

  /** The rest of the heap is for the host, for results, and for the collector to work in. */
  private static long defaultBeside(long graphBytes) {
    return Math.max(
        Heap.maxBytes() / PARTS, (Heap.maxBytes() - graphBytes - RUNTIME_BYTES) / 5 * 3);
  }

  /**
   * Sets the claim of a job, which goes to the end of the queue unless it is running or waiting.
   */
  public void claim(J job, MemoryClaim claim) {
    Entry known = running.getOrDefault(job, waiting.get(job));
    countReader(claim, 1);
    if (known == null) {
      waiting.put(job, new Entry(claim));
    } else {
      countReader(known.claim, -1);
      known.claim = claim;
    }
  }

  /**
   * Raises the claim of a running job, and returns whether it may go on. If the others leave no
   * room for that, it becomes the first of the waiting jobs.
   */
  public boolean grow(J job, MemoryClaim claim) {
    claim(job, claim);
    Entry entry = requireNonNull(running.get(job));
    if (usageOf(other -> other != entry).hasMemoryFor(claim)) {
      return true;
    }
    Map<J, Entry> others = new LinkedHashMap<>(waiting);
    running.remove(job);
    waiting.clear();
    waiting.put(job, new Entry(claim));
    waiting.putAll(others);
    return false;
  }

  /** Forgets a job, whether it is running or waiting. */
  public void release(J job) {
    Entry entry = running.containsKey(job) ? running.remove(job) : waiting.remove(job);
    if (entry != null) {
      countReader(entry.claim, -1);
    }
  }

  /** Starts the waiting jobs that may start now, and returns them. */
  public List<J> admit() {
    List<J> admitted = new ArrayList<>();
    Usage usage = waiting.isEmpty() ? new Usage() : usageOf(entry -> true);
    boolean oneWaitsForMemory = false;
    for (Iterator<Map.Entry<J, Entry>> jobs = waiting.entrySet().iterator(); jobs.hasNext(); ) {
      Map.Entry<J, Entry> job = jobs.next();
      Entry entry = job.getValue();
      if (!usage.hasThreadFor(entry.claim)) {
        continue;
      }
      if (usage.hasMemoryFor(entry.claim)) {
        usage.add(entry.claim);
        admitted.add(job.getKey());
        start(job.getKey(), entry);
        jobs.remove();
      } else if (!oneWaitsForMemory) {
        oneWaitsForMemory = true;
        entry.since = Math.min(entry.since, starts);
        if (usageOf(earlier -> earlier.since < entry.since).hasMemoryFor(entry.claim)) {
          break;
        }
      }
    }
    return admitted;
  }

  /** Starts the job that came last if only these running jobs keep it waiting, and returns it. */
  public Optional<J> admitNewestDespite(Set<J> ignored) {
    Usage others = new Usage();
    running.entrySet().stream()
        .filter(job -> !ignored.contains(job.getKey()))
        .forEach(job -> others.add(job.getValue().claim));
    Optional<J> newest =
        waiting.entrySet().stream()
            .reduce((earlier, later) -> later)
            .filter(
                job ->
                    others.hasMemoryFor(job.getValue().claim)
                        && others.hasThreadFor(job.getValue().claim))
            .map(Map.Entry::getKey);
    newest.ifPresent(
        job -> {
          Entry entry = requireNonNull(waiting.remove(job));
          Usage all = usageOf(other -> true);
          entry.isBeyondBudget = !all.hasMemoryFor(entry.claim) || !all.hasThreadFor(entry.claim);
          start(job, entry);
        });
    return newest;
  }

  /** How many running jobs {@link #admitNewestDespite} has started although they did not fit. */
  public long jobsBeyondBudget() {
    return running.values().stream().filter(entry -> entry.isBeyondBudget).count();
  }

  /** The working memory of the running jobs, by their whole claims. */
  long claimedBytes() {
    return running.values().stream().mapToLong(entry -> entry.claim.bytes()).sum();
  }

  /** The bytes that the running jobs' working memory leaves for a cache, which may be negative. */
  public long roomForCache() {
    return (totalLimit == Long.MAX_VALUE ? limit() : totalLimit) - claimedBytes();
  }

  public boolean isRunning(J job) {
    return running.containsKey(job);
  }

  /** How many jobs are running or waiting. */
  public int size() {
    return running.size() + waiting.size();
  }

  /** Says in words why a job with this claim has to wait. */
  public String whyWaiting(MemoryClaim claim) {
    return claim.hasSink() && !usageOf(entry -> true).hasThreadFor(claim)
        ? MOST_SINKS + " other jobs are streaming their results"
        : "it needs about %s, and other jobs are using the budget of %s"
            .formatted(MessageText.megabytes(claim.bytes()), MessageText.megabytes(limit()));
  }

  private void start(J job, Entry entry) {
    entry.since = starts++;
    running.put(job, entry);
  }

  private long limit() {
    return limitBesideGraphs.applyAsLong(graphBytes);
  }

  private void countReader(MemoryClaim claim, int change) {
    for (MemoryClaim.HeldGraph graph : claim.graphs()) {
      graphBytes -= readers.containsKey(graph) ? graph.bytes() : 0;
      readers.merge(graph, change, (count, more) -> count + more == 0 ? null : count + more);
      graphBytes += readers.containsKey(graph) ? graph.bytes() : 0;
    }
  }

  private Usage usageOf(Predicate<Entry> counts) {
    Usage usage = new Usage();
    running.values().stream().filter(counts).forEach(entry -> usage.add(entry.claim));
    return usage;
  }

  /** What some jobs take together. */
  private final class Usage {
    private final long limit = limit();
    private final Set<MemoryClaim.HeldGraph> graphs = new HashSet<>();
    private long bytes;
    private long bytesOfGraphs;
    private int jobs;
    private int sinks;

    void add(MemoryClaim claim) {
      bytes += charge(claim);
      bytesOfGraphs += bytesOfNewGraphs(claim);
      graphs.addAll(claim.graphs());
      jobs++;
      sinks += claim.hasSink() ? 1 : 0;
    }

    boolean hasThreadFor(MemoryClaim claim) {
      return !claim.hasSink() || sinks < MOST_SINKS;
    }

    boolean hasMemoryFor(MemoryClaim claim) {
      long allGraphs = bytesOfGraphs + bytesOfNewGraphs(claim);
      return jobs == 0
          || (charge(claim) <= Math.min(limit, totalLimit - allGraphs) - bytes
              && allGraphs <= graphLimit);
    }

    private long charge(MemoryClaim claim) {
      return Math.min(claim.bytes(), limit - limit / PARTS);
    }

    private long bytesOfNewGraphs(MemoryClaim claim) {
      long added = 0;
      for (MemoryClaim.HeldGraph graph : claim.graphs()) {
        added += graphs.contains(graph) ? 0 : graph.bytes();
      }
      return added;
    }
  }
}
