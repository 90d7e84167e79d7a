package dev.troupe.vertex.internal;

import dev.troupe.graph.internal.Adjacency;

/**
 * What a worker needs of a graph to run a vertex program on some consecutive ranges of vertices.
 *
 * @param bounds range i is from {@code bounds[i]} up to {@code bounds[i + 1]}
 * @param firstRow the vertex to which the first row of {@code out} and of {@code in} belongs
 */
public record GraphRange(
    int vertexCount, boolean isDirected, int[] bounds, Adjacency out, Adjacency in, int firstRow) {}
