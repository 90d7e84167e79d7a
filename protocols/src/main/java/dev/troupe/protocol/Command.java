package dev.troupe.protocol;

/** What a coordinator can be told, from within its own JVM. Later versions may add commands. */
public sealed interface Command permits Submit, Cancel {}
