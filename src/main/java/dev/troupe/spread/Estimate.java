package dev.troupe.spread;

/**
 * A mean of simulated runs.
 *
 * @param margin half the width of a 95% confidence interval. It is 0 if nothing was left to chance,
 *     and infinite after a single run
 */
public record Estimate(double mean, double margin) {}
