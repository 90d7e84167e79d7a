package dev.troupe.io.internal;

/** Whether a graph is directed, and the reason to show to the user, such as "as asked". */
public record StatedDirection(boolean directed, String reason) {}
