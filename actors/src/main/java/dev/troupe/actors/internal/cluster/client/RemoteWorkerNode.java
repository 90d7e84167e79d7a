package dev.troupe.actors.internal.cluster.client;

import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.JobReport;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.List;
import java.util.function.Consumer;

/**
 * The workers of a remote node. Every call becomes a message to the {@link NodeLink} for that node.
 */
record RemoteWorkerNode(
    ActorRef<NodeLink.Message> link, String address, int workers, long memory, long heapBytes)
    implements WorkerNode {
  @Override
  public void run(int worker, WorkerCommand.Run run, MemoryClaim claim) {
    link.tell(new NodeLink.Assign(worker, run, claim));
  }

  @Override
  public void stop(StopTasks stop) {
    link.tell(new NodeLink.Stop(stop.job(), stop.epoch()));
  }

  @Override
  public void release(JobId job, BlockId<?> block) {
    link.tell(new NodeLink.Release(job, block));
  }

  @Override
  public void drop(StopTasks stop) {
    link.tell(new NodeLink.Drop(stop.job()));
  }

  @Override
  public void announce(List<JobReport> jobs, Consumer<JobId> cancel) {
    link.tell(new NodeLink.Announce(jobs, cancel));
  }

  @Override
  public void announceEnd(JobId job, String outcome) {
    link.tell(new NodeLink.AnnounceEnd(job, outcome));
  }
}
