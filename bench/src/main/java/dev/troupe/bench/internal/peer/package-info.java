/** Other libraries, called as peers to measure against. */
@NullMarked
package dev.troupe.bench.internal.peer;

import org.jspecify.annotations.NullMarked;
