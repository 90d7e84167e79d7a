package dev.troupe.actors.internal.scheduler;

import java.util.List;

/**
 * The nodes that a coordinator can use at some moment.
 *
 * @param moreExpected whether a node is still being connected, or was lost so recently that it may
 *     come back. A job that these nodes cannot hold then waits instead of failing
 */
public record RemoteNodes(List<WorkerNode> nodes, boolean moreExpected) {
  public static final RemoteNodes NONE = new RemoteNodes(List.of(), true);
}
