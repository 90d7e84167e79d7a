/**
 * Louvain's communities (Blondel, Guillaume, Lambiotte, Lefebvre 2008): a partition of the vertices
 * with high {@link Modularity}. Vertices move greedily between communities, each community becomes
 * one vertex, and that is repeated. In practice the time is about linear in the edges.
 *
 * <p>Read {@link Louvain}, then {@link LocalMovingPhase} and {@link LouvainGraph}.
 */
@NullMarked
package dev.troupe.communities.internal;

import org.jspecify.annotations.NullMarked;
