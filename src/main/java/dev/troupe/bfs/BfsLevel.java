package dev.troupe.bfs;

import java.time.Duration;

/**
 * One step of a search.
 *
 * @param depth the depth of the frontier
 * @param direction top-down or bottom-up
 * @param frontier the number of vertices at that depth
 * @param edgesExamined the arcs that the step read
 * @param time how long it took
 */
public record BfsLevel(
    int depth, BfsDirection direction, int frontier, long edgesExamined, Duration time) {}
