package dev.troupe.protocol.internal;

/**
 * Names an immutable value that tasks share.
 *
 * @param cacheable whether the key is a hash of the content, so that a node may keep it for later
 *     jobs
 */
@SuppressWarnings("UnusedTypeParameter") // It types Blocks.get.
public record BlockId<T>(String key, boolean cacheable) {}
