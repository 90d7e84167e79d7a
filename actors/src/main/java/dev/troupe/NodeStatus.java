package dev.troupe;

/**
 * One worker node of a cluster.
 *
 * @param node its address
 * @param status "up" once it takes work; else "joining", "leaving" or "unreachable"
 * @param workers how many workers it has; 0 if it did not answer
 */
public record NodeStatus(String node, String status, int workers) {}
