package dev.troupe.protocol.internal;

/** Tasks with the same key need the same large blocks, and so should go to the same node. */
public record PartitionAffinity(int key, long bytes) {}
