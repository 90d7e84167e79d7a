package dev.troupe.protocol.internal;

/** Tasks with one home need the same large blocks, and so should go to one node. */
public record PartitionAffinity(int key, long bytes) {}
