/** The census of motifs, in ranges of vertices. */
@NullMarked
package dev.troupe.actors.internal.algorithm.motif;

import org.jspecify.annotations.NullMarked;
