package dev.troupe;

/**
 * One measurement of a node. It tells nothing about any graph.
 *
 * @param name a name in the style of Prometheus, such as {@code troupe_tasks_total}
 * @param description what it measures, in a sentence
 * @param isCounter whether it counts from the node's start and only rises
 * @param value its value at this moment
 */
public record NodeMetric(String name, String description, boolean isCounter, double value) {}
