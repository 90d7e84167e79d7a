package dev.troupe.protocol.internal;

/** A task that touches its job's own arrays, and so runs only in the coordinator's JVM. */
public interface LocalTask<R> extends Task<R> {}
