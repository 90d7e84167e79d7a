package dev.troupe.spread.internal;

import java.util.Arrays;

/**
 * The gains in samples that are outbreaks from a root. A node's immunity saves its subtree in the
 * dominator tree (Xie and others 2023). That tree is found by iteration from the breadth-first one
 * (Cooper, Harvey, Kennedy 2001), which is quick because such samples are nearly trees.
 */
final class DominatorGains extends ImmunityGains {
  /** Whether an immune node has an infected predecessor. */
  private final boolean[] isExposed;

  /**
   * For each place in the sample at hand, its breadth-first number plus one, or 0 if it is not
   * reached.
   */
  private final int[] numberOf;

  // These are indexed by breadth-first number.
  private final int[] placeOf;
  private final int[] dominator;
  private final int[] subtree;

  DominatorGains(SampleGraphs samples) {
    super(samples);
    isExposed = new boolean[samples.vertexOf.length];
    numberOf = new int[samples.largest()];
    placeOf = new int[numberOf.length];
    dominator = new int[numberOf.length];
    subtree = new int[numberOf.length];
  }

  @Override
  long searchSample(int sample) {
    int start = samples.starts[sample];
    int end = samples.starts[sample + 1];
    Arrays.fill(isExposed, start, end, false);
    int reached = searchBreadthFirst(start, 0);
    boolean changed = samples.offsets[end] - samples.offsets[start] >= end - start;
    while (changed) {
      changed = raiseDominators(start, reached);
    }
    Arrays.fill(subtree, 0, reached, 1);
    for (int number = reached - 1; number > 0; number--) {
      subtree[dominator[number]] += subtree[number];
    }
    for (int place = 1; place < end - start; place++) {
      setGainAt(start + place, numberOf[place] == 0 ? 0 : subtree[numberOf[place] - 1]);
    }
    Arrays.fill(numberOf, 0, end - start, 0);
    count((long) end - start);
    return reached - 1L;
  }

  @Override
  void searchAround(int node) {
    if (isImmuneNode(node) ? gainAt(node) > 0 : isExposed[node]) {
      searchSample(samples.sampleOf(node));
    }
  }

  @Override
  long lossAt(int node) {
    if (!isExposed[node]) {
      return 0;
    }
    int start = samples.starts[samples.sampleOf(node)];
    int reached = searchBreadthFirst(start, node - start);
    for (int number = 0; number < reached; number++) {
      numberOf[placeOf[number]] = 0;
    }
    return reached;
  }

  @Override
  double meanOutbreak() {
    return (double) infections() / samples.count();
  }

  /**
   * Numbers the susceptible places that one reaches, and returns their count. From any but the
   * root, it leaves out those that are infected already.
   */
  private int searchBreadthFirst(int start, int first) {
    placeOf[0] = first;
    numberOf[first] = 1;
    int reached = 1;
    for (int number = 0; number < reached; number++) {
      int node = start + placeOf[number];
      for (int arc = samples.offsets[node]; arc < samples.offsets[node + 1]; arc++) {
        int next = samples.targets[arc];
        if (isImmuneNode(start + next)) {
          isExposed[start + next] |= first == 0;
        } else if (numberOf[next] == 0 && (first == 0 || gainAt(start + next) == 0)) {
          dominator[reached] = number;
          placeOf[reached++] = next;
          numberOf[next] = reached;
        }
      }
      count(1L + samples.offsets[node + 1] - samples.offsets[node]);
    }
    return reached;
  }

  /**
   * Raises each node's dominator to a common ancestor of all its predecessors, and returns whether
   * any has changed.
   */
  private boolean raiseDominators(int start, int reached) {
    boolean changed = false;
    for (int number = 0; number < reached; number++) {
      int node = start + placeOf[number];
      for (int arc = samples.offsets[node]; arc < samples.offsets[node + 1]; arc++) {
        int next = numberOf[samples.targets[arc]] - 1;
        if (next > 0) {
          int common = commonAncestor(dominator[next], number);
          changed |= common != dominator[next];
          dominator[next] = common;
        }
      }
    }
    return changed;
  }

  private int commonAncestor(int one, int other) {
    int a = one;
    int b = other;
    int climbed = 1;
    for (; a != b && Math.min(a, b) > 0; climbed++) {
      if (a > b) {
        a = dominator[a];
      } else {
        b = dominator[b];
      }
    }
    count(climbed);
    return Math.min(a, b);
  }
}
