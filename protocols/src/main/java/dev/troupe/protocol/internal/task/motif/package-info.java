/** The tasks of a census of motifs. */
@NullMarked
package dev.troupe.protocol.internal.task.motif;

import org.jspecify.annotations.NullMarked;
