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
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.TaskRun;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.protocol.internal.TaskBlocks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Runs a job's tasks in order on one worker, in slices of fixed work, and counts the slices. */
public final class SliceCountingPlanRunner implements JobContext, Workspace {
  /** A task that was run: its kind, its slices, and the kinds of the blocks that its job held. */
  record Performed(Class<?> kind, int slices, List<Class<?>> blocks) {}

  private record Issued<T>(Task<T> task, Consumer<T> fold) {}

  private final long workPerSlice;
  private final Deque<Issued<?>> waiting = new ArrayDeque<>();
  private final Map<BlockId<?>, Supplier<?>> blocks = new HashMap<>();
  private final Map<Class<?>, Object> scratch = new HashMap<>();
  private final List<Performed> performed = new ArrayList<>();
  private long pausesUntilCancel = -1;
  private int published;
  private boolean forgetsScratch;

  public SliceCountingPlanRunner(long workPerSlice) {
    this.workPerSlice = workPerSlice;
  }

  /** Starts each task without the kernels of the last, as if it ran on another worker. */
  public SliceCountingPlanRunner forgettingScratch() {
    forgetsScratch = true;
    return this;
  }

  /** Cancels a task at the job's pause of this number, from 1, and runs it again. */
  SliceCountingPlanRunner cancellingAtPause(long pause) {
    pausesUntilCancel = pause;
    return this;
  }

  public <R> R run(Job<R> job) {
    return run(PlannedJob.of(job).plan(this, TaskSizes.STANDARD));
  }

  public <R> R run(Plan<R> plan) {
    while (true) {
      Optional<R> result = plan.nextRound();
      if (result.isPresent()) {
        return result.get();
      }
      while (!waiting.isEmpty()) {
        perform(waiting.removeFirst());
      }
    }
  }

  List<Performed> performed() {
    return performed;
  }

  /** The slices of the first task of a kind. */
  int slicesOf(Class<?> kind) {
    return performed.stream()
        .filter(task -> task.kind() == kind)
        .findFirst()
        .orElseThrow()
        .slices();
  }

  public int slices() {
    return performed.stream().mapToInt(Performed::slices).sum();
  }

  private <T> void perform(Issued<T> issued) {
    List<Class<?>> held =
        blocks.values().stream().<Class<?>>map(value -> value.get().getClass()).toList();
    if (forgetsScratch) {
      scratch.clear();
    }
    TaskRun<T> attempt = new TaskRun<>(issued.task(), this);
    for (int slices = 1; ; slices++) {
      Optional<T> outcome = attempt.advance(TimeSlice.ofWork(workPerSlice));
      if (outcome.isPresent()) {
        performed.add(new Performed(issued.task().getClass(), slices, held));
        issued.task().remainder(outcome.get()).ifPresent(task -> submit(task, issued.fold()));
        issued.fold().accept(outcome.get());
        return;
      }
      if (--pausesUntilCancel == 0) {
        attempt.close();
        scratch.clear();
        waiting.addFirst(issued);
        return;
      }
    }
  }

  @Override
  public int workers() {
    return 1;
  }

  @Override
  public boolean sharesMemory() {
    return true;
  }

  @Override
  public <T> void submit(Task<T> task, Consumer<T> fold) {
    waiting.add(new Issued<>(task, fold));
  }

  @Override
  public void stopTasks() {
    waiting.clear();
  }

  @Override
  public <T> void deliver(Stream<T> results, Consumer<T> sink) {
    results.forEach(sink);
  }

  @Override
  public <T> BlockId<T> publish(T value) {
    return publishLazily(() -> value);
  }

  @Override
  public <T> BlockId<T> publishGraph(T value) {
    return publish(value);
  }

  @Override
  public BlockId<RangeBlock> publishRange(RangeRows rows) {
    return publishLazily(rows::read);
  }

  @Override
  public LongSummaryStatistics nodeMemory() {
    return LongStream.of(Long.MAX_VALUE).summaryStatistics();
  }

  private <T> BlockId<T> publishLazily(Supplier<T> load) {
    BlockId<T> id = new BlockId<>(published++);
    blocks.put(id, load);
    return id;
  }

  @Override
  public <T> BlockId<T> publishCode(T code) {
    return publish(code);
  }

  @Override
  public void release(BlockId<?> id) {
    assertThat(blocks.remove(id)).isNotNull();
  }

  @Override
  public void progress(String phase, long done, long total) {}

  @Override
  public void requireMemory(MemoryNeed need) {}

  @Override
  public void advise(String advice) {}

  @Override
  public <T> T block(BlockId<T> id) {
    return new TaskBlocks(blocks).get(id);
  }

  @Override
  public <T> T scratch(Class<T> kind, Supplier<T> make) {
    return kind.cast(scratch.computeIfAbsent(kind, unused -> make.get()));
  }
}
