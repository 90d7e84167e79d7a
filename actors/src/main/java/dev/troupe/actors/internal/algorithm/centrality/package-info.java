/** The classic centralities. Betweenness and closeness are split by source. */
@NullMarked
package dev.troupe.actors.internal.algorithm.centrality;

import org.jspecify.annotations.NullMarked;
