/**
 * Hub labels for road maps, from a contraction hierarchy (Geisberger, Sanders, Schultes, Delling
 * 2008). Contracting a vertex removes it, and adds shortcuts that keep the distances between its
 * neighbours. The vertices that are contracted last come first in the order.
 *
 * <p>Pruned searches label the top eighth of the vertices, on their graph of shortcuts. Each other
 * vertex merges the labels of the neighbours that it had when it was contracted (Abraham, Delling,
 * Goldberg, Werneck 2012), which gives the same entries several times as fast.
 *
 * <p>Read {@link Contraction}, then {@link WitnessSearch}, and then {@link LabelMerger}.
 */
@NullMarked
package dev.troupe.distance.internal.contraction;

import org.jspecify.annotations.NullMarked;
