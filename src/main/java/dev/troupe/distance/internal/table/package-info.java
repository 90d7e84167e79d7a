/**
 * The distances from one source to many targets: all of them, those within a bound, or the nearest
 * few.
 *
 * <p>{@link TargetBuckets} answers from an index, and {@link TargetSearch} from the arcs alone.
 * Both give {@link FoundTargets}, which a {@link TargetList} puts in the order asked.
 */
@NullMarked
package dev.troupe.distance.internal.table;

import org.jspecify.annotations.NullMarked;
