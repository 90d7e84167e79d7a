package dev.troupe.bfs.internal;

/**
 * What part of a step found.
 *
 * @param vertices the new vertices, after a top-down step; a bottom-up one marks them in a bitmap
 * @param edges the arcs that leave the new vertices
 */
public record StepResult(int[] vertices, int count, long edges, long examined) {}
