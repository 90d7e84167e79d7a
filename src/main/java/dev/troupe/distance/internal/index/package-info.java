/** The finished index: its queries, its paths and its file. */
@NullMarked
package dev.troupe.distance.internal.index;

import org.jspecify.annotations.NullMarked;
