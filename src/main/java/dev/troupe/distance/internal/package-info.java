/**
 * Pruned landmark labelling (Akiba, Iwata, Yoshida 2013). Each vertex gets a label of (hub,
 * distance) entries, such that the distance from u to v is the least d(u, h) + d(h, v) over the
 * hubs h in both labels.
 *
 * <p>The vertices are ranked, and a search from each in rank order adds it as a hub wherever the
 * labels so far do not yet give the distance. With labels of mean size L, that takes about O(L (m +
 * n L)) time, and a query O(L). The order decides L.
 *
 * <p>Read the package {@code label} first: {@code PrunedSearch}, {@code LabelBuilder} and {@code
 * BatchCommit}. Then read {@code index} for queries and the file, and {@code order} for the
 * ranking. {@code bitparallel} is a speed-up for small worlds.
 */
@NullMarked
package dev.troupe.distance.internal;

import org.jspecify.annotations.NullMarked;
