package dev.troupe.actors.internal.scheduler;

import dev.troupe.internal.Heap;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A node whose workers a test plays. */
final class FakeNode implements WorkerNode {
  record Assigned(int worker, WorkerCommand.Run run, MemoryClaim claim) {}

  final BlockingQueue<Assigned> assigned = new LinkedBlockingQueue<>();
  final BlockingQueue<StopTasks> dropped = new LinkedBlockingQueue<>();
  long heapBytes = Heap.maxBytes();
  private final String address;
  private final int workers;
  private final long memory;

  FakeNode(String address, int workers, long memory) {
    this.address = address;
    this.workers = workers;
    this.memory = memory;
  }

  WorkerCommand.Run nextRun() throws InterruptedException {
    return assigned.take().run();
  }

  @Override
  public String address() {
    return address;
  }

  @Override
  public int workers() {
    return workers;
  }

  @Override
  public long memory() {
    return memory;
  }

  @Override
  public void run(int worker, WorkerCommand.Run run, MemoryClaim claim) {
    assigned.add(new Assigned(worker, run, claim));
  }

  @Override
  public void stop(StopTasks stop) {}

  @Override
  public void release(JobId job, BlockId<?> block) {}

  @Override
  public void drop(StopTasks stop) {
    dropped.add(stop);
  }

  @Override
  public long heapBytes() {
    return heapBytes;
  }
}
