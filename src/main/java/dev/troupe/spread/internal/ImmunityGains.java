package dev.troupe.spread.internal;

import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The infections in some {@link SampleGraphs} while vertices are made immune and released again,
 * and how many each further vertex's immunity would prevent. A change searches only what that
 * vertex touches.
 */
abstract sealed class ImmunityGains permits ComponentGains, DominatorGains {
  final SampleGraphs samples;
  final boolean[] isImmune;
  private final long[] gains;

  /** Each node's part of its vertex's gain. */
  private final long[] gainOfNode;

  private final WorkMeter meter = new WorkMeter();
  private long infections;
  private long steps;

  ImmunityGains(SampleGraphs samples) {
    this.samples = samples;
    isImmune = new boolean[samples.firstOfVertex.length - 1];
    gains = new long[isImmune.length];
    gainOfNode = new long[samples.vertexOf.length];
  }

  /** Finds all gains in a sample, and returns its infections. */
  abstract long searchSample(int sample);

  /** Finds the gains that have changed because a node has become immune or been released. */
  abstract void searchAround(int node);

  /** The infections that releasing an immune node would add. */
  abstract long lossAt(int node);

  /** The mean outbreak that the infections amount to. */
  abstract double meanOutbreak();

  /** Makes just these vertices immune. */
  final void reset(int[] immune) {
    Arrays.fill(isImmune, false);
    IntStream.of(immune).forEach(v -> isImmune[v] = true);
    infections = IntStream.range(0, samples.count()).mapToLong(this::searchSample).sum();
  }

  /** Makes a vertex immune, or releases it if it is. */
  final void toggle(int vertex) {
    infections += isImmune[vertex] ? loss(vertex) : -gains[vertex];
    isImmune[vertex] = !isImmune[vertex];
    for (int i = samples.firstOfVertex[vertex]; i < samples.firstOfVertex[vertex + 1]; i++) {
      searchAround(samples.nodes[i]);
    }
  }

  /** The infections that a susceptible vertex's immunity would prevent. */
  final long gain(int vertex) {
    return gains[vertex];
  }

  /** The infections that releasing an immune vertex would add. */
  final long loss(int vertex) {
    return Arrays.stream(
            samples.nodes, samples.firstOfVertex[vertex], samples.firstOfVertex[vertex + 1])
        .mapToLong(this::lossAt)
        .sum();
  }

  final long infections() {
    return infections;
  }

  /** The work of all searches so far. */
  final long steps() {
    return steps;
  }

  final void count(long work) {
    steps += work;
    meter.add(4 * work);
  }

  final boolean isImmuneNode(int node) {
    return isImmune[samples.vertexOf[node]];
  }

  final long gainAt(int node) {
    return gainOfNode[node];
  }

  final void setGainAt(int node, long gain) {
    gains[samples.vertexOf[node]] += gain - gainOfNode[node];
    gainOfNode[node] = gain;
  }
}
