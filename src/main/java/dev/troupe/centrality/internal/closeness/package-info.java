/**
 * Closeness, in Wasserman and Faust's (1994) form for disconnected graphs: r² / ((n − 1) Σd) over
 * the r other vertices that a vertex reaches. It takes a search from every vertex, or from a sample
 * (Eppstein, Wang 2001), and 64 searches share one pass.
 *
 * <p>Read {@link DistanceSumSearch}, then {@link DistanceSums} and {@link ClosenessScores}.
 */
@NullMarked
package dev.troupe.centrality.internal.closeness;

import org.jspecify.annotations.NullMarked;
