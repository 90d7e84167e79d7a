package dev.troupe.spread.internal;

/**
 * The gains in undirected samples, where an outbreak may begin anywhere. The infections are the
 * ordered pairs that share a component. One depth-first search for articulation points (Hopcroft,
 * Tarjan 1973) gives the pieces into which each node's immunity would break its component.
 */
final class ComponentGains extends ImmunityGains {
  private final int susceptible;

  /** For each susceptible node, the first node of its component's last search. */
  private final int[] rootOf;

  /** For each such root, the size of its component. */
  private final int[] sizeAt;

  // These are indexed by a node's place in the sample at hand. A place's number is 0 until it is
  // visited.
  private final int[] number;
  private final int[] lowest;
  private final int[] subtree;
  private final int[] cutOff;
  private final long[] pairsCutOff;
  private final int[] nextArc;
  private final int[] path;
  private final int[] visited;
  private int visitedCount;

  ComponentGains(SampleGraphs samples, int susceptible) {
    super(samples);
    this.susceptible = susceptible;
    rootOf = new int[samples.vertexOf.length];
    sizeAt = new int[rootOf.length];
    int places = samples.largest();
    number = new int[places];
    lowest = new int[places];
    subtree = new int[places];
    cutOff = new int[places];
    pairsCutOff = new long[places];
    nextArc = new int[places];
    path = new int[places];
    visited = new int[places];
  }

  @Override
  long searchSample(int sample) {
    int start = samples.starts[sample];
    long pairs = 0;
    for (int node = start; node < samples.starts[sample + 1]; node++) {
      pairs += searchComponent(start, node - start);
    }
    forgetVisits();
    return pairs;
  }

  @Override
  void searchAround(int node) {
    int start = samples.starts[samples.sampleOf(node)];
    searchComponent(start, node - start);
    for (int arc = samples.offsets[node]; arc < samples.offsets[node + 1]; arc++) {
      searchComponent(start, samples.targets[arc]);
    }
    forgetVisits();
  }

  @Override
  long lossAt(int node) {
    int start = samples.starts[samples.sampleOf(node)];
    long joined = 1;
    long pairs = 0;
    for (int arc = samples.offsets[node]; arc < samples.offsets[node + 1]; arc++) {
      int neighbour = start + samples.targets[arc];
      if (!isImmuneNode(neighbour) && number[rootOf[neighbour] - start] == 0) {
        visit(start, rootOf[neighbour] - start);
        joined += sizeAt[rootOf[neighbour]];
        pairs += Clusters.pairsIn(sizeAt[rootOf[neighbour]]);
      }
    }
    forgetVisits();
    return Clusters.pairsIn(joined) - pairs;
  }

  @Override
  double meanOutbreak() {
    return 1 + (double) infections() / samples.count() / susceptible;
  }

  /**
   * Sets the gain of every node in the component of {@code root}, and returns the number of ordered
   * pairs in that component. Returns 0 if the root is immune or already visited.
   */
  private long searchComponent(int start, int root) {
    if (number[root] != 0 || isImmuneNode(start + root)) {
      return 0;
    }
    int first = visitedCount;
    visit(start, root);
    path[0] = root;
    for (int depth = 0; depth >= 0; ) {
      int place = path[depth];
      if (nextArc[place] < samples.offsets[start + place + 1]) {
        int next = samples.targets[nextArc[place]++];
        if (number[next] != 0) {
          lowest[place] = Math.min(lowest[place], number[next]);
        } else if (!isImmuneNode(start + next)) {
          visit(start, next);
          path[++depth] = next;
        }
      } else if (--depth >= 0) {
        returnTo(path[depth], place);
      }
    }
    int size = subtree[root];
    sizeAt[start + root] = size;
    for (int i = first; i < visitedCount; i++) {
      int place = visited[i];
      rootOf[start + place] = start + root;
      setGainAt(
          start + place,
          Clusters.pairsIn(size)
              - pairsCutOff[place]
              - Clusters.pairsIn(size - 1L - cutOff[place]));
    }
    return Clusters.pairsIn(size);
  }

  private void visit(int start, int place) {
    visited[visitedCount++] = place;
    number[place] = visitedCount;
    lowest[place] = visitedCount;
    subtree[place] = 1;
    cutOff[place] = 0;
    pairsCutOff[place] = 0;
    nextArc[place] = samples.offsets[start + place];
    count(1L + samples.offsets[start + place + 1] - nextArc[place]);
  }

  private void returnTo(int parent, int child) {
    subtree[parent] += subtree[child];
    lowest[parent] = Math.min(lowest[parent], lowest[child]);
    if (lowest[child] >= number[parent]) {
      cutOff[parent] += subtree[child];
      pairsCutOff[parent] += Clusters.pairsIn(subtree[child]);
    }
  }

  private void forgetVisits() {
    while (visitedCount > 0) {
      number[visited[--visitedCount]] = 0;
    }
  }
}
