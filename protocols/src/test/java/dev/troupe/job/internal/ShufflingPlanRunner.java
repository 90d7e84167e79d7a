package dev.troupe.job.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.internal.RangeBlock;
import dev.troupe.graph.internal.RangeRows;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.job.Job;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.TaskRun;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.protocol.internal.TaskBlocks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Runs a plan on the test's thread as a hostile runtime might: tasks in random order, in tiny
 * slices, on several workers' memories, and some of them twice because a result was lost.
 */
public final class ShufflingPlanRunner implements JobContext {
  private record Issued<T>(Task<T> task, Consumer<T> fold) {}

  private final Random random;
  private final boolean sharesMemory;
  private final List<Issued<?>> waiting = new ArrayList<>();
  private final Map<BlockId<?>, Supplier<?>> blocks = new HashMap<>();
  private final List<Map<Class<?>, Object>> memories;

  private final List<Object> published = new ArrayList<>();
  private final List<Object> results = new ArrayList<>();
  private int lossesLeft = 12;
  private int longestSlice = 200;
  private boolean inTurn;
  private int turn;
  private int cachedBlocks;
  private int mostBlocks;

  public ShufflingPlanRunner(long seed, boolean sharesMemory) {
    this(new Random(seed), sharesMemory);
  }

  private ShufflingPlanRunner(Random random, boolean sharesMemory) {
    this(random, sharesMemory, random.nextInt(1, 5));
  }

  private ShufflingPlanRunner(Random random, boolean sharesMemory, int workers) {
    this.random = random;
    this.sharesMemory = sharesMemory;
    memories = Stream.<Map<Class<?>, Object>>generate(HashMap::new).limit(workers).toList();
  }

  /** A cluster that loses nothing, and whose workers take the tasks in turn. */
  public static ShufflingPlanRunner reliableCluster(int workers) {
    ShufflingPlanRunner runner =
        new ShufflingPlanRunner(new Random(1), false, workers).withLongSlices();
    runner.lossesLeft = 0;
    runner.inTurn = true;
    return runner;
  }

  /** For graphs on which tiny slices would take too long. */
  public ShufflingPlanRunner withLongSlices() {
    longestSlice = 200_000;
    return this;
  }

  /** Makes a worker like one that has just joined. */
  public void clearScratch(int worker) {
    memories.get(worker).clear();
  }

  /** The values published for this job alone, released or not. */
  public List<Object> published() {
    return published;
  }

  /** The accepted results of the tasks that a cluster would run on its nodes. */
  public List<Object> remoteResults() {
    return results;
  }

  public int liveBlocks() {
    return blocks.size();
  }

  public int mostLiveBlocks() {
    return mostBlocks;
  }

  public static <R> R run(Job<R> job, long seed) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, true);
    return runner.run(PlannedJob.of(job).plan(runner, TaskSizes.STANDARD));
  }

  public <R> R run(Plan<R> plan) {
    while (true) {
      Optional<R> result = plan.nextRound();
      if (result.isPresent()) {
        return result.get();
      }
      while (!waiting.isEmpty()) {
        perform(waiting.remove(random.nextInt(waiting.size())));
      }
    }
  }

  @Override
  public void stopTasks() {
    waiting.clear();
    memories.forEach(Map::clear);
  }

  @Override
  public <T> void deliver(Stream<T> results, Consumer<T> sink) {
    results.forEach(sink);
  }

  @Override
  public int workers() {
    return memories.size();
  }

  @Override
  public boolean sharesMemory() {
    return sharesMemory;
  }

  @Override
  public <T> void submit(Task<T> task, Consumer<T> fold) {
    waiting.add(new Issued<>(task, fold));
  }

  @Override
  public <T> BlockId<T> publish(T value) {
    BlockId<T> id = new BlockId<>(random.nextLong());
    blocks.put(id, () -> value);
    published.add(value);
    mostBlocks = Math.max(mostBlocks, blocks.size());
    return id;
  }

  @Override
  public <T> BlockId<T> publishGraph(T value) {
    return publishCached(() -> value);
  }

  @Override
  public BlockId<RangeBlock> publishRange(RangeRows rows) {
    return publishCached(rows::read);
  }

  @Override
  public LongSummaryStatistics nodeMemory() {
    // Half of the clusters are so small that their ranges are packed.
    return LongStream.of(sharesMemory || memories.size() % 2 == 0 ? Long.MAX_VALUE : 1)
        .summaryStatistics();
  }

  private <T> BlockId<T> publishCached(Supplier<T> value) {
    BlockId<T> id = new BlockId<>(-1L - cachedBlocks++);
    blocks.put(id, value);
    mostBlocks = Math.max(mostBlocks, blocks.size());
    return id;
  }

  @Override
  public <T> BlockId<T> publishCode(T code) {
    return publish(code);
  }

  @Override
  public void release(BlockId<?> id) {
    assertThat(waiting).noneMatch(issued -> issued.task().requiredBlocks().contains(id));
    assertThat(blocks.remove(id)).isNotNull();
  }

  @Override
  public void progress(String phase, long done, long total) {
    assertThat(done).isBetween(0L, total == 0 ? Long.MAX_VALUE : total);
  }

  @Override
  public void requireMemory(MemoryNeed need) {}

  @Override
  public void advise(String advice) {}

  private <T> void perform(Issued<T> issued) {
    boolean remote = !sharesMemory && !(issued.task() instanceof LocalTask);
    Map<Class<?>, Object> memory =
        memories.get(inTurn && remote ? turn++ % memories.size() : random.nextInt(memories.size()));
    issued.task().requiredBlocks().forEach(id -> assertThat(blocks).containsKey(id));
    TaskRun<T> attempt = new TaskRun<>(issued.task(), workspace(issued.task(), memory));
    Optional<T> outcome;
    do {
      outcome = attempt.advance(TimeSlice.ofWork(random.nextInt(1, longestSlice)));
      if (random.nextInt(8) == 0
          && (outcome.isPresent() || random.nextInt(200) == 0)
          && lossesLeft-- > 0) {
        attempt.close();
        memory.clear();
        submit(issued.task().retry(), issued.fold());
        return;
      }
    } while (outcome.isEmpty());
    issued.task().remainder(outcome.get()).stream()
        .flatMap(
            task ->
                random.nextBoolean() && waiting.size() < 4
                    ? task.split().stream()
                    : Stream.of(task))
        .forEach(task -> submit(task, issued.fold()));
    if (remote) {
      results.add(outcome.get());
    }
    issued.fold().accept(outcome.get());
  }

  private Workspace workspace(Task<?> task, Map<Class<?>, Object> memory) {
    return new Workspace() {
      @Override
      public <B> B block(BlockId<B> id) {
        assertThat(task.requiredBlocks()).contains(id);
        return new TaskBlocks(blocks).get(id);
      }

      @Override
      public <S> S scratch(Class<S> kind, Supplier<S> make) {
        return kind.cast(memory.computeIfAbsent(kind, unused -> make.get()));
      }
    };
  }
}
