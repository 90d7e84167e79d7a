/**
 * Communities with high {@link Modularity}, by Louvain (Blondel, Guillaume, Lambiotte, Lefebvre
 * 2008) or Leiden (Traag, Waltman, van Eck 2019). Vertices move greedily between communities, each
 * community becomes one vertex, and that is repeated. Leiden first splits each community into
 * well-connected parts, and merges those instead. In practice the time is about linear in the
 * edges.
 *
 * <p>Each step is cut into pieces that depend on the graph alone, so any number of workers find the
 * same partition. The plan puts the steps in order. Read {@link LouvainGraph}, then {@link
 * LocalMoving} with {@link VertexMover}, then {@link Aggregation} and {@link LeidenRefinement}.
 */
@NullMarked
package dev.troupe.communities.internal;

import org.jspecify.annotations.NullMarked;
