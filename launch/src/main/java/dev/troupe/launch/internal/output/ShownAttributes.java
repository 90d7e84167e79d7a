package dev.troupe.launch.internal.output;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.GraphSource;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.AttributeColumn;
import java.util.List;

/**
 * The vertex attributes that a command needs. A graph is read without its attributes unless there
 * are some.
 */
public final class ShownAttributes {

  private List<String> names = List.of();
  private boolean keepsAll;

  /** Takes the attributes that are to stand beside the result. */
  public void show(List<String> shown) {
    names = shown;
  }

  /** Says that the command writes its graph, with all attributes. */
  public void keepAll() {
    keepsAll = true;
  }

  public boolean areNeeded() {
    return keepsAll || !names.isEmpty();
  }

  /**
   * Refuses the command, before it does its work, unless one of its graphs has each attribute that
   * is to be shown.
   */
  public void requireIn(List<? extends GraphSource> graphs) {
    List<VertexAttribute> all =
        graphs.stream().flatMap(graph -> graph.attributes().stream()).toList();
    for (String name : names) {
      require(
          graphs.stream()
              .anyMatch(graph -> AttributeColumn.find(graph.attributes(), name).isPresent()),
          "--show "
              + AttributeColumn.absence(all, name)
              + (all.isEmpty() ? "; join some with --vertex-table" : ""));
    }
  }
}
