package dev.troupe.protocol;

/** A question for a distance oracle that also finds paths. More kinds may follow. */
public sealed interface OracleQuery permits DistanceQuery, PathQuery {}
