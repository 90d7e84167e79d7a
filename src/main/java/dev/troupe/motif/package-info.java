/** What a census of motifs finds. */
@NullMarked
package dev.troupe.motif;

import org.jspecify.annotations.NullMarked;
