package dev.troupe.protocol.internal.wire;

import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockManifest;
import dev.troupe.protocol.internal.JobReport;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import java.util.List;

/**
 * The messages between a client's link and its session on a node. They may be of any size, because
 * each is sent as a {@link ChunkedMessage}.
 */
public sealed interface SessionMessage {

  /** The client gives a task to one of the node's workers, and says what its job needs there. */
  record Assign(
      int worker, TaskLease lease, Task<?> task, List<BlockManifest> blocks, MemoryClaim claim)
      implements SessionMessage {}

  /**
   * The node lacks a piece of a block that the task of this lease needs. The client answers with
   * {@link Deliver}, {@link Refer} or {@link Withdraw}, and the node then with {@link FetchEnded}.
   */
  record Fetch(TaskLease lease, String key) implements SessionMessage {}

  /** The client sends a piece itself. */
  record Deliver(String key, SerializedValue piece) implements SessionMessage {}

  /** The client names the block server of another node, which has the piece. */
  record Refer(String key, String blockServer) implements SessionMessage {}

  /** The lease of a {@link Fetch} has ended. Another task may still ask for the piece. */
  record Withdraw(TaskLease lease, String key) implements SessionMessage {}

  /** The node says whether it has the piece now. If it has not, it may fetch it again. */
  record FetchEnded(String key, FetchOutcome outcome) implements SessionMessage {}

  /** How a fetch has ended. */
  enum FetchOutcome {
    /** The node has the piece, and other nodes may fetch it from there. */
    RECEIVED,
    /** The other node no longer had the piece. */
    PEER_LACKED_IT,
    /** The other node did not answer, or sent something that does not match the key. */
    PEER_FAILED,
    /** The piece was withdrawn, or the node could not take what the client sent. */
    ABANDONED
  }

  /** The client describes jobs that it is running, when they start and then periodically. */
  record JobsRunning(List<JobReport> jobs) implements SessionMessage {}

  /** The client says in words how a job has ended. */
  record JobEnded(JobId job, String outcome) implements SessionMessage {}

  /** The node passes on an operator's request to cancel a job. */
  record CancelRequested(JobId job) implements SessionMessage {}

  /** The node reports how a task ended. */
  record Report(TaskEvent event) implements SessionMessage {}

  /** No further task of the job will need this block. */
  record Release(JobId job, BlockId<?> id) implements SessionMessage {}

  /** Ends the job's tasks of this epoch and all earlier ones. */
  record Stop(JobId job, int epoch) implements SessionMessage {}

  /**
   * Stops the job's tasks and frees its blocks, because the job has ended or no longer uses this
   * node.
   */
  record Drop(JobId job) implements SessionMessage {}
}
