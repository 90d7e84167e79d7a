package dev.troupe.bfs.internal;

/**
 * Where a search stands before a step.
 *
 * @param size the vertices in the frontier
 * @param edges the arcs that leave them
 * @param unvisitedEdges the arcs that leave the vertices not yet reached
 * @param bottomUp the direction of the step to come
 */
public record LevelState(int depth, int size, long edges, long unvisitedEdges, boolean bottomUp) {}
