package dev.troupe.actors.internal.cluster;

import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.WorkerNode;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.WorkerCommand;

/** A node's workers, reached through the one {@link Link} to it. */
record RemoteNode(ActorRef<Link.Message> link, String address, int workers, long memory)
    implements WorkerNode {
  @Override
  public void run(int worker, WorkerCommand.Run run) {
    link.tell(new Link.Assign(worker, run));
  }

  @Override
  public void stop(WorkerCommand.Stop stop) {
    link.tell(new Link.Stop(stop.job(), stop.epoch()));
  }

  @Override
  public void release(JobId job, BlockId<?> block) {
    link.tell(new Link.Release(job, block));
  }

  @Override
  public void drop(WorkerCommand.Stop stop) {
    link.tell(new Link.Drop(stop.job()));
  }
}
