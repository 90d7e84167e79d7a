/** Decides which two columns hold the ends of the edges. */
@NullMarked
package dev.troupe.io.internal.table.ends;

import org.jspecify.annotations.NullMarked;
