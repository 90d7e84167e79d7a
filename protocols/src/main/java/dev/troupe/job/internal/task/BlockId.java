package dev.troupe.job.internal.task;

/**
 * Names an immutable value that the tasks of one job share. Nodes know its content by other names,
 * which are hashes and so do not depend on the job.
 */
@SuppressWarnings("UnusedTypeParameter") // It types Workspace.block.
public record BlockId<T>(long number) {}
