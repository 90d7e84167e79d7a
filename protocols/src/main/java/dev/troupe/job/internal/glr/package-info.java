/** Gateway Local Rank: communities, cores, gateways and the distances to them. */
@NullMarked
package dev.troupe.job.internal.glr;

import org.jspecify.annotations.NullMarked;
