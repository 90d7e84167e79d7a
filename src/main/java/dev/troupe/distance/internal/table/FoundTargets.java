package dev.troupe.distance.internal.table;

/**
 * The targets that one source has within a filter, in no order.
 *
 * @param slots their indexes in a {@link TargetList}'s distinct vertices
 */
public record FoundTargets(int[] slots, long[] lengths) {}
