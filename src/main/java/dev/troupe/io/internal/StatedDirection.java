package dev.troupe.io.internal;

/** Whether a graph is directed, and on whose word. */
public record StatedDirection(boolean directed, String reason) {}
