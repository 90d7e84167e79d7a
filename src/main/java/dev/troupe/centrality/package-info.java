/** Results of the classic centralities. */
@NullMarked
package dev.troupe.centrality;

import org.jspecify.annotations.NullMarked;
