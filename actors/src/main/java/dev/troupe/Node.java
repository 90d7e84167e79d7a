package dev.troupe;

import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.client.ClusterStatusQuery;
import dev.troupe.actors.internal.cluster.client.JobControl;
import dev.troupe.actors.internal.cluster.node.NodeProcess;
import dev.troupe.graph.BadInputException;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.JobId;
import java.util.List;

/** A worker node, in this JVM. If the cluster removes it, it comes back by itself. */
public final class Node implements AutoCloseable {
  private final NodeProcess process;

  private Node(NodeProcess process) {
    this.process = process;
  }

  /**
   * Starts listening, and keeps trying to join the settings' cluster. With none, it starts one.
   *
   * @throws BadInputException if the settings are wrong or unsafe
   * @throws JobFailedException if the port is taken
   */
  public static Node start(Settings settings) {
    DefaultSettings chosen = DefaultSettings.of(settings);
    return new Node(new NodeProcess(ClusterConfig.of(chosen, true), chosen));
  }

  /**
   * The nodes of the settings' cluster, by address.
   *
   * @throws JobFailedException if none answers
   */
  public static List<NodeStatus> status(Settings settings) {
    return ClusterStatusQuery.ask(DefaultSettings.of(settings), ClusterStatusQuery::rows);
  }

  /**
   * The jobs that are running or waiting on the settings' cluster, the oldest first.
   *
   * @throws JobFailedException if no node answers
   */
  public static List<JobStatus> jobs(Settings settings) {
    return ClusterStatusQuery.ask(
        DefaultSettings.of(settings), cluster -> new JobControl(cluster).list());
  }

  /**
   * Cancels a job of any client of the settings' cluster, and waits until it has ended. That client
   * sees the job fail as cancelled.
   *
   * @param job as in {@link JobStatus#job}
   * @return false if no such job is running
   * @throws JobFailedException if no node answers, or the job's client does not
   */
  public static boolean cancel(Settings settings, String job) {
    JobId id = JobControl.parseId(job);
    return ClusterStatusQuery.ask(
        DefaultSettings.of(settings), cluster -> new JobControl(cluster).cancel(id));
  }

  /** Whether this node is a member of its cluster, and takes work. */
  public boolean isReady() {
    return process.isReady();
  }

  /** This node's tasks, memory, cache and traffic. Later versions may add metrics. */
  public List<NodeMetric> metrics() {
    return process.metrics();
  }

  /** Where clients and other nodes find this one, as HOST:PORT. */
  public String address() {
    return process.address();
  }

  /**
   * Waits until the node is closed.
   *
   * @throws JobFailedException if the cluster refuses it, or it cannot go on
   */
  public void awaitEnd() {
    process.awaitEnd();
  }

  /** Hands back its tasks, and leaves the cluster. */
  @Override
  public void close() {
    process.close();
  }
}
