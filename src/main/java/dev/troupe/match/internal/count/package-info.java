/**
 * Counts the matches of a small pattern without listing them, after GraphPi (Shi, Zhai, Xu, Zhai
 * 2020). It serves counts that are not induced.
 *
 * <p>The pattern is split into a <em>core</em> and a <em>tail</em> of vertices with no edge among
 * them. The search matches only the core, one map for each set of symmetric ones. Each vertex's
 * candidates are an intersection of rows, which later vertices share. For each match of the core,
 * inclusion and exclusion gives the ways to place the tail.
 *
 * <p>Read {@link CountingState}, then {@link TailCounter}, and then {@link CountingProblemBuilder}.
 */
@NullMarked
package dev.troupe.match.internal.count;

import org.jspecify.annotations.NullMarked;
