package dev.troupe.bfs.internal;

/**
 * What one chunk of a BFS step found.
 *
 * @param vertices the new vertices, or none if the step marks them in a bitmap
 * @param edges the arcs that leave the new vertices
 * @param examined the arcs that the step read
 */
public record StepResult(int[] vertices, int count, long edges, long examined) {}
