/**
 * Expected Force (Lawyer 2015): for each seed, the entropy of the <em>ways</em> in which two
 * transmissions can happen, each weighed by its degree d, the number of edges that leave its three
 * vertices. With T = Σ d and S = Σ d ln d, the score is ln T − S / T.
 *
 * <p>The ways are never listed. Each is a path of three vertices around a <em>centre</em>. All
 * those around one centre are summed as if none closed a triangle, and each triangle is then
 * corrected for. That costs about as much as counting the triangles, O(m √m).
 *
 * <p>Read {@link ExpectedForceKernel}, then {@link WedgeSums} and {@link TriangleCorrections}. They
 * work on a {@link DegreeOrderedGraph}, and add terms from an {@link EntropyTable} to {@link
 * ExpectedForceSums}.
 *
 * <p>A graph that is not held whole takes one pass for the wedges, and one for each {@link Panel}
 * of its links. Read {@link StreamedForceKernel}.
 *
 * <p>With weights there is no such shortcut, and the cost is the sum of the squared degrees. Read
 * {@link WeightedWays}, then {@link ContactGraph} and {@link SeedPieces}.
 */
@NullMarked
package dev.troupe.exf.internal;

import org.jspecify.annotations.NullMarked;
