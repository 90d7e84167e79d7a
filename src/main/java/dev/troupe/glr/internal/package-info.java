/**
 * Gateway Local Rank (Salavati, Abdollahpouri, Manbari 2019): GLR(v) = 1 / (α₁ Σ d(v, core) + α₂ Σ
 * d(v, gateway)) over all communities. A community's core has the highest betweenness within it,
 * and its gateway has the most neighbours outside it. Both are called <em>anchors</em>.
 *
 * <p>Betweenness costs each community's vertices times its edges. The distances cost one search for
 * each 64 anchors, or for each anchor if there are weights.
 *
 * <p>Read the files in the order of the phases: {@link CoreFinder}, {@link GatewayFinder} and
 * {@link GlrScores}. Betweenness and the sums of distances come from {@code
 * dev.troupe.centrality.internal}.
 */
@NullMarked
package dev.troupe.glr.internal;

import org.jspecify.annotations.NullMarked;
