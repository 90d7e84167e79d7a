/** The census of motifs, in ranges of vertices. */
@NullMarked
package dev.troupe.job.internal.motif;

import org.jspecify.annotations.NullMarked;
