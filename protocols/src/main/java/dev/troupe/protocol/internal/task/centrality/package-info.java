/** The tasks for betweenness and closeness, which Gateway Local Rank uses too. */
@NullMarked
package dev.troupe.protocol.internal.task.centrality;

import org.jspecify.annotations.NullMarked;
