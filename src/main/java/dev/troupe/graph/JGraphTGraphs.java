package dev.troupe.graph;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.MessageText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.GraphType;

/**
 * Copies graphs from JGraphT. Only this class needs {@code org.jgrapht:jgrapht-core}, which is an
 * optional dependency that your program declares itself.
 */
public final class JGraphTGraphs {
  private JGraphTGraphs() {}

  /**
   * Copies a graph, and names each vertex by its {@code toString}. Parallel edges become one, with
   * the smallest of their weights.
   *
   * @throws BadInputException if two vertices have the same name, or the graph is mixed
   */
  public static <V, E> Graph copyOf(org.jgrapht.Graph<V, E> original) {
    return copyOf(original, String::valueOf, Merge.MIN);
  }

  /**
   * Copies a graph's vertices, edges, direction and weights.
   *
   * @param naming gives each vertex its name
   * @param merge says which weight the edge gets that replaces parallel ones
   * @throws BadInputException if two vertices have the same name, or the graph is mixed
   */
  public static <V, E> Graph copyOf(
      org.jgrapht.Graph<V, E> original, Function<? super V, String> naming, Merge merge) {
    GraphType type = original.getType();
    if (type.isMixed()) {
      throw new BadInputException(
          "the graph has both arcs and undirected edges; give each edge as two arcs");
    }
    Map<V, String> names = distinctNames(original.vertexSet(), naming);
    GraphBuilder builder = new GraphBuilder(type.isDirected()).merge(merge);
    names.values().forEach(builder::vertex);
    for (E edge : original.iterables().edges()) {
      String source = requireNonNull(names.get(original.getEdgeSource(edge)));
      String target = requireNonNull(names.get(original.getEdgeTarget(edge)));
      if (type.isWeighted()) {
        builder.edge(source, target, original.getEdgeWeight(edge));
      } else {
        builder.edge(source, target);
      }
    }
    return builder.build();
  }

  private static <V> Map<V, String> distinctNames(
      Set<V> vertices, Function<? super V, String> naming) {
    Map<V, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (V vertex : vertices) {
      String name = naming.apply(vertex);
      if (!taken.add(name)) {
        throw new BadInputException(
            "two vertices are named %s; pass a function that gives each a name of its own"
                .formatted(MessageText.quote(name)));
      }
      names.put(vertex, name);
    }
    return names;
  }
}
