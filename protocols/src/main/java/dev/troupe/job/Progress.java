package dev.troupe.job;

import java.util.Optional;

/**
 * How far a job has come.
 *
 * @param phase what it is doing, in words that may change from version to version
 * @param done the work done in this phase, in a unit of its own
 * @param total all the work of this phase, or 0 if that is unknown
 * @param advice what would make a slow job faster, in words, if it knows
 */
public record Progress(String phase, long done, long total, Optional<String> advice) {}
