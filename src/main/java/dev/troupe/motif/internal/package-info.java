/**
 * The census of motifs: how many sets of three to five vertices induce each connected graph. It
 * follows ESCAPE (Pinar, Seshadhri, Vishal 2017), and lists no motif but the cliques.
 *
 * <p>The vertices are numbered by rising degree. Each motif is cut at a vertex, an edge, a wedge or
 * a triangle, so that its number is a sum of products of local counts, less the choices in which
 * two vertices coincide. Those are counts of subgraphs. {@link MotifCatalog} turns them into
 * induced counts.
 *
 * <p>Most sums take the time of listing the triangles, times the degeneracy at most. Three motifs
 * of five vertices take up to the sum of the squared degrees.
 *
 * <p>Read {@link SubgraphFormulas} and {@link Term}, and then {@link UndirectedSums}. {@link
 * DirectedSums} is the same idea with a direction on each edge.
 */
@NullMarked
package dev.troupe.motif.internal;

import org.jspecify.annotations.NullMarked;
