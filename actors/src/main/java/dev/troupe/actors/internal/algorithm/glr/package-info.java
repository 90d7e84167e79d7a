/** Gateway Local Rank: communities, cores, gateways and the distances to them. */
@NullMarked
package dev.troupe.actors.internal.algorithm.glr;

import org.jspecify.annotations.NullMarked;
