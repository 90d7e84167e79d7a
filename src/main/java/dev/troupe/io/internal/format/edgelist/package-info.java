/** Tables with an edge in each row. */
@NullMarked
package dev.troupe.io.internal.format.edgelist;

import org.jspecify.annotations.NullMarked;
