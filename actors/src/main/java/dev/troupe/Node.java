package dev.troupe;

import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.client.ClusterStatusQuery;
import dev.troupe.actors.internal.cluster.node.NodeProcess;
import dev.troupe.graph.BadInputException;
import dev.troupe.job.JobFailedException;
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
    return new Node(new NodeProcess(ClusterConfig.of(chosen, true), chosen.workers()));
  }

  /**
   * The nodes of the settings' cluster, by address.
   *
   * @throws JobFailedException if none answers
   */
  public static List<NodeStatus> status(Settings settings) {
    return ClusterStatusQuery.of(DefaultSettings.of(settings));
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
