package dev.troupe.components.internal;

import dev.troupe.components.VertexComponents;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Condensation;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;

/** The only implementation of {@link VertexComponents}. */
public record NumberedComponents(int[] ofVertex, int[] sizes) implements VertexComponents {

  public static NumberedComponents of(WeakComponents weak) {
    return new NumberedComponents(weak.ofVertex(), weak.sizes());
  }

  /** The strong components of the graph with these arcs. */
  public static NumberedComponents strong(Adjacency arcs) {
    Condensation condensation = new Condensation(arcs.vertexCount());
    condensation.build(arcs.offsets(), arcs.targets());
    int[] ofVertex = Permutations.numberByFirstOccurrence(condensation.ofVertex());
    int[] sizes = new int[condensation.count()];
    SlicedLoops.forEach(ofVertex.length, v -> sizes[ofVertex[v]]++);
    return new NumberedComponents(ofVertex, sizes);
  }

  @Override
  public int count() {
    return sizes.length;
  }

  @Override
  public int of(int vertex) {
    return ofVertex[vertex];
  }

  @Override
  public int size(int component) {
    return sizes[component];
  }

  @Override
  public String toString() {
    return MessageText.vertices(ofVertex.length) + " in " + MessageText.count(count(), "component");
  }
}
