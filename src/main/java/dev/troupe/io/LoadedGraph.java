package dev.troupe.io;

import dev.troupe.graph.Graph;
import java.util.List;

/**
 * A graph, with an account of how its file was read.
 *
 * @param graph the graph
 * @param format the format that it was read as
 * @param direction why it is directed or not, in words
 * @param mergedEdges how many of the listed edges repeated an earlier one
 * @param notes what was skipped, merged or guessed, in words
 * @param warnings signs that the file is not what its user thinks, in words
 */
public record LoadedGraph(
    Graph graph,
    GraphFormat format,
    String direction,
    long mergedEdges,
    List<String> notes,
    List<String> warnings) {
  /** Copies the lists. */
  public LoadedGraph {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }
}
