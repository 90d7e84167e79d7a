/**
 * Betweenness (Brandes 2001): for each vertex, the sum over all other pairs of the share of their
 * shortest paths that pass through it. It takes a search from every vertex, or from a sample
 * (Brandes, Pich 2007). In an undirected graph the trees that hang from the rest need no search
 * (Puzis et al. 2012).
 *
 * <p>Read {@link BetweennessSums}, which prepares the {@link Subgraphs} and adds up the results,
 * and then {@link BrandesBetweenness} and {@link ShortestPathDag}. {@link HangingTrees} removes the
 * trees. If only paths up to a radius count, {@link TreePairs} and {@link TreeDepths} count the
 * pairs in and between trees.
 */
@NullMarked
package dev.troupe.centrality.internal.betweenness;

import org.jspecify.annotations.NullMarked;
