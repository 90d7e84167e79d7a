package dev.troupe.actors.internal.worker;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import dev.troupe.actors.internal.Dispatchers;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.List;
import java.util.stream.IntStream;

/** The worker actors of this JVM. They access blocks by reference, so there is no copy to free. */
public record LocalWorkerNode(List<ActorRef<WorkerCommand>> refs) implements WorkerNode {
  /**
   * Spawns the workers as children of an actor, which watches them and so fails if one of them
   * terminates.
   */
  public static LocalWorkerNode spawn(
      ActorContext<?> parent, int count, RuntimeEnvironment environment) {
    List<ActorRef<WorkerCommand>> refs =
        IntStream.range(0, count)
            .mapToObj(i -> parent.spawn(environment.worker(), "worker-" + i, Dispatchers.WORKER))
            .toList();
    refs.forEach(parent::watch);
    return new LocalWorkerNode(refs);
  }

  @Override
  public String address() {
    return "local";
  }

  @Override
  public int workers() {
    return refs.size();
  }

  @Override
  public long memory() {
    return Long.MAX_VALUE;
  }

  @Override
  public void run(int worker, WorkerCommand.Run run, MemoryClaim claim) {
    refs.get(worker).tell(run);
  }

  @Override
  public void stop(StopTasks stop) {
    refs.forEach(worker -> worker.tell(stop));
  }

  @Override
  public void release(JobId job, BlockId<?> block) {}

  @Override
  public void drop(StopTasks stop) {
    stop(stop);
  }
}
