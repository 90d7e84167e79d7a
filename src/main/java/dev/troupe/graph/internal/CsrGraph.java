package dev.troupe.graph.internal;

import dev.troupe.graph.ArcCursor;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.names.NamedVertices;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The only implementation of {@link Graph}. It stores the arcs as compressed sparse rows (CSR), and
 * lets the kernels read those arrays directly.
 */
public final class CsrGraph implements Graph, NamedVertices, RangeReadableGraph {
  /** Receives edges. */
  @FunctionalInterface
  public interface EdgeVisitor<X extends Exception> {
    void visit(int source, int target, double weight) throws X;
  }

  private record Reversed(CsrGraph graph) {}

  private final VertexNames names;
  private final boolean directed;
  private final Adjacency out;
  private final Adjacency in;
  private final SelfLoops loops;
  private final @Nullable VertexLabels labels;
  private final @Nullable EdgeLabels edgeLabels;
  private final List<VertexAttribute> attributes;
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  /** Creates a directed graph, or an undirected one if {@code in} is null. */
  public CsrGraph(VertexNames names, Adjacency out, @Nullable Adjacency in, SelfLoops loops) {
    this(names, out, in, loops, null, null);
  }

  /** Like the other constructor, with the labels that the graph has. */
  public CsrGraph(
      VertexNames names,
      Adjacency out,
      @Nullable Adjacency in,
      SelfLoops loops,
      @Nullable VertexLabels labels,
      @Nullable EdgeLabels edgeLabels) {
    this(names, out, in, loops, labels, edgeLabels, List.of());
  }

  private CsrGraph(
      VertexNames names,
      Adjacency out,
      @Nullable Adjacency in,
      SelfLoops loops,
      @Nullable VertexLabels labels,
      @Nullable EdgeLabels edgeLabels,
      List<VertexAttribute> attributes) {
    this.attributes = attributes;
    this.labels = labels;
    this.edgeLabels = edgeLabels;
    this.names = names;
    this.directed = in != null;
    this.out = out;
    this.in = in != null ? in : out;
    this.loops = loops;
  }

  public static CsrGraph of(GraphSource graph) {
    if (graph instanceof CsrGraph csr) {
      return csr;
    }
    throw new IllegalArgumentException("not a graph that Troupe holds in memory: " + graph);
  }

  @Override
  public VertexNames names() {
    return names;
  }

  public Adjacency out() {
    return out;
  }

  public Adjacency in() {
    return in;
  }

  /**
   * The graph in which every arc runs the other way, for searches that read no labels. It shares
   * this one's arrays.
   */
  public CsrGraph reversed() {
    return directed
        ? derived(
                Reversed.class,
                graph -> new Reversed(new CsrGraph(names, in, out, loops, null, null)))
            .graph()
        : this;
  }

  public SelfLoops loops() {
    return loops;
  }

  public Optional<VertexLabels> labels() {
    return Optional.ofNullable(labels);
  }

  @Override
  public boolean isLabelled() {
    return labels != null;
  }

  @Override
  public Optional<String> label(int vertex) {
    return labels().map(all -> all.of(vertex));
  }

  @Override
  public CsrGraph withLabels(IntFunction<String> label) {
    return new CsrGraph(
        names,
        out,
        directed ? in : null,
        loops,
        VertexLabels.of(vertexCount(), label),
        edgeLabels,
        attributes);
  }

  @Override
  public List<VertexAttribute> attributes() {
    return attributes;
  }

  @Override
  public CsrGraph withAttribute(String name, IntFunction<String> value) {
    InputChecks.require(!name.isEmpty(), "an attribute needs a name");
    return withAttributes(
        List.of(AttributeColumn.of(name, VertexAttribute.Type.TEXT, vertexCount(), value)));
  }

  /** The same graph with these further attributes, in place of any that have their names. */
  public CsrGraph withAttributes(List<? extends VertexAttribute> more) {
    return more.isEmpty()
        ? this
        : new CsrGraph(
            names,
            out,
            directed ? in : null,
            loops,
            labels,
            edgeLabels,
            AttributeColumn.override(attributes, more));
  }

  public Optional<EdgeLabels> edgeLabels() {
    return Optional.ofNullable(edgeLabels);
  }

  @Override
  public boolean hasEdgeLabels() {
    return edgeLabels != null;
  }

  @Override
  public Optional<String> edgeLabel(int source, int target) {
    int index = source == target ? loops.indexOf(source) : out.arc(source, target);
    return edgeLabels == null || index < 0
        ? Optional.empty()
        : Optional.of(
            edgeLabels
                .distinct()
                .get((source == target ? edgeLabels.ofLoop() : edgeLabels.ofArc())[index]));
  }

  @Override
  public CsrGraph withEdgeLabels(EdgeLabeller label) {
    return replaceEdgeLabels(EdgeLabels.of(this, label));
  }

  /** The same graph with these labels on its edges, or with none. */
  public CsrGraph replaceEdgeLabels(@Nullable EdgeLabels others) {
    return new CsrGraph(names, out, directed ? in : null, loops, labels, others, attributes);
  }

  /**
   * Returns an immutable value that is computed from this graph. The value is made on first use,
   * and cached under its class for as long as the graph lives.
   */
  public <T> T derived(Class<T> kind, Function<CsrGraph, T> make) {
    // Two jobs may both compute the value. Preventing that would take a lock, which would stay held
    // while a coroutine is suspended.
    Object known = derived.get(kind);
    if (known == null) {
      Object made = make.apply(this);
      known = derived.computeIfAbsent(kind, unused -> made);
    }
    return kind.cast(known);
  }

  /** Whether {@link #derived} has already cached a value of this class. */
  public boolean hasDerived(Class<?> kind) {
    return derived.containsKey(kind);
  }

  /**
   * Visits each edge and self-loop once, in the order of the sources. For an undirected edge, the
   * source is its earlier end.
   */
  public <X extends Exception> void forEachEdge(EdgeVisitor<X> visitor) throws X {
    int loop = 0;
    for (int v = 0; v < vertexCount(); v++) {
      Coroutine.checkpoint(1L + out.degree(v));
      if (loop < loops.count() && loops.vertices()[loop] == v) {
        visitor.visit(v, v, loops.weight(loop++));
      }
      for (int arc = out.offsets()[v]; arc < out.offsets()[v + 1]; arc++) {
        int target = out.targets()[arc];
        if (directed || v < target) {
          visitor.visit(v, target, out.weight(arc));
        }
      }
    }
  }

  @Override
  public long edgeCount() {
    return directed ? out.arcCount() : out.arcCount() / 2;
  }

  @Override
  public boolean isDirected() {
    return directed;
  }

  @Override
  public boolean isWeighted() {
    return out.weights() != null;
  }

  @Override
  public int outDegree(int vertex) {
    return out.degree(vertex);
  }

  @Override
  public int inDegree(int vertex) {
    return in.degree(vertex);
  }

  @Override
  public Adjacency rows(boolean reverse, int from, int to, boolean withWeights) {
    Adjacency side = reverse ? in : out;
    return (withWeights ? side : side.unweighted()).slice(from, to);
  }

  @Override
  public IntStream outNeighbours(int vertex) {
    return out.row(vertex);
  }

  @Override
  public IntStream inNeighbours(int vertex) {
    return in.row(vertex);
  }

  @Override
  public ArcCursor cursor() {
    return new GraphCursor(out, in);
  }

  @Override
  public boolean hasEdge(int source, int target) {
    return source == target ? loops.indexOf(source) >= 0 : out.has(source, target);
  }

  @Override
  public OptionalDouble weight(int source, int target) {
    int index = source == target ? loops.indexOf(source) : out.arc(source, target);
    if (index < 0) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(source == target ? loops.weight(index) : out.weight(index));
  }

  @Override
  public CsrGraph withWeights(EdgeWeigher weight) {
    return DerivedGraphs.copyLabels(this, v -> v, Reweighing.apply(this, weight));
  }

  @Override
  public int selfLoopCount() {
    return loops.count();
  }

  @Override
  public int componentCount() {
    return WeakComponents.of(out).count();
  }

  /** Whether every arc has a reverse of the same weight. */
  public boolean isSymmetric() {
    return out().sameArcs(in()) && Arrays.equals(out().weights(), in().weights());
  }

  @Override
  public CsrGraph largestComponent() {
    WeakComponents components = WeakComponents.of(out);
    return components.count() <= 1 ? this : DerivedGraphs.induce(this, components.largest());
  }

  @Override
  public String toString() {
    return MessageText.graph(vertexCount(), edgeCount(), directed);
  }
}
