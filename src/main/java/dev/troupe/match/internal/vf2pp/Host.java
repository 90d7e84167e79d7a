package dev.troupe.match.internal.vf2pp;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import org.jspecify.annotations.Nullable;

/** A target's arcs, which many patterns share. {@code in} is null if it is undirected. */
public record Host(Adjacency out, @Nullable Adjacency in) {
  public static Host of(CsrGraph graph) {
    return new Host(graph.out().unweighted(), graph.isDirected() ? graph.in().unweighted() : null);
  }
}
