/** The classic centralities. Betweenness and closeness are split by source. */
@NullMarked
package dev.troupe.job.internal.centrality;

import org.jspecify.annotations.NullMarked;
