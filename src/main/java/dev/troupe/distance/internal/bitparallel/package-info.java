/** Akiba's bit-parallel labels, which cover a root and 64 of its neighbours with one search. */
@NullMarked
package dev.troupe.distance.internal.bitparallel;

import org.jspecify.annotations.NullMarked;
