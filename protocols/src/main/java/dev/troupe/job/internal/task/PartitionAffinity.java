package dev.troupe.job.internal.task;

/**
 * Says which range of a partitioned graph a task reads, so that it goes to the node that has that
 * range in its cache.
 *
 * @param range the index of the range
 * @param ranges how many ranges the graph has
 * @param bytes the size of the range's blocks
 */
public record PartitionAffinity(int range, int ranges, long bytes) {}
