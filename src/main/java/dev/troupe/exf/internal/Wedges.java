package dev.troupe.exf.internal;

import java.util.Arrays;

/**
 * Adds up the ways around one centre as if none closed a triangle.
 *
 * <p>Every way is a path x–c–y with an arc from c to y. It fans out from the seed c if c has an arc
 * to x, and passes through c from the seed x if x has an arc to c. Its degree is out(c) + key(x) +
 * key(y), where a key is the out-degree less the arcs between that vertex and c. So one sum over y
 * serves all x with the same key, and a centre costs its degree plus its distinct keys squared.
 */
final class Wedges {
  private static final int LOW_BITS = 31;
  private static final long LOW_MASK = (1L << LOW_BITS) - 1;

  private final LinkGraph graph;
  private final ForceSums sums;

  /** By key plus one: its place among the centre's distinct keys, plus one. */
  private final int[] placeOfKey;

  private final int[] keys;
  private final int[] targetsWithKey;

  /** By place: Σ over all y, and the term of y = x, which an x that c leads to must leave out. */
  private final long[] sumLow;

  private final long[] sumHigh;
  private final long[] ownTerm;
  private int distinct;

  Wedges(LinkGraph graph, ForceSums sums) {
    this.graph = graph;
    this.sums = sums;
    placeOfKey = new int[Arrays.stream(graph.outDegrees()).max().orElse(0) + 2];
    // Each out-degree gives two keys at most, and k distinct degrees take k(k - 1)/2 arcs.
    int most = 2 * (int) Math.sqrt(2.0 * graph.links().arcCount()) + 6;
    keys = new int[most];
    targetsWithKey = new int[most];
    sumLow = new long[most];
    sumHigh = new long[most];
    ownTerm = new long[most];
  }

  /** Returns the steps that it took. */
  long add(int centre) {
    int out = graph.outDegrees()[centre];
    if (out == 0) {
      return 1;
    }
    long keySum = collectKeys(centre);
    for (int place = 0; place < distinct; place++) {
      sumOverTargets(place, out);
      fanOut(centre, place, degreeSum(out, keys[place], keySum, 1));
    }
    passThrough(centre, out, keySum);
    for (int place = 0; place < distinct; place++) {
      placeOfKey[keys[place] + 1] = 0;
    }
    return 8L * graph.links().degree(centre) + (long) distinct * distinct;
  }

  private int key(int entry) {
    return graph.outDegrees()[graph.links().targets()[entry]]
        - Integer.bitCount(graph.direction(entry));
  }

  /** Returns the sum of the keys of the centre's out-neighbours. */
  private long collectKeys(int centre) {
    distinct = 0;
    long keySum = 0;
    int[] offsets = graph.links().offsets();
    for (int entry = offsets[centre]; entry < offsets[centre + 1]; entry++) {
      int key = key(entry);
      if (placeOfKey[key + 1] == 0) {
        keys[distinct] = key;
        targetsWithKey[distinct] = 0;
        placeOfKey[key + 1] = ++distinct;
      }
      int leaves = graph.direction(entry) & LinkGraph.OUT;
      targetsWithKey[placeOfKey[key + 1] - 1] += leaves;
      keySum += (long) key * leaves;
    }
    return keySum;
  }

  private void sumOverTargets(int place, int out) {
    long[] terms = graph.entropy().terms();
    int base = out + keys[place] + EntropyTable.SHIFT;
    long high = 0;
    long low = 0;
    for (int other = 0; other < distinct; other++) {
      long term = terms[base + keys[other]];
      high += targetsWithKey[other] * (term >>> LOW_BITS);
      low += targetsWithKey[other] * (term & LOW_MASK);
    }
    sumLow[place] = (high << LOW_BITS) + low;
    sumHigh[place] = (high >>> (64 - LOW_BITS)) + ForceSums.carry(high << LOW_BITS, low);
    ownTerm[place] = terms[base + keys[place]];
  }

  /** Σd over the y, for an x with this key; {@code leaves} is 1 if x is one of the y. */
  private static long degreeSum(int out, int key, long keySum, int leaves) {
    return (long) (out - leaves) * (out + key) + keySum - (long) leaves * key;
  }

  private void fanOut(int centre, int place, long t) {
    long count = targetsWithKey[place];
    long low = sumLow[place] - ownTerm[place];
    long high = sumHigh[place] - borrow(sumLow[place], ownTerm[place]);
    long lowCarry = Math.multiplyHigh(low, count) + ((low >> 63) & count);
    sums.add(centre, t * count, Math.multiplyHigh(t, count), low * count, high * count + lowCarry);
  }

  private void passThrough(int centre, int out, long keySum) {
    int[] offsets = graph.links().offsets();
    for (int entry = offsets[centre]; entry < offsets[centre + 1]; entry++) {
      int direction = graph.direction(entry);
      if ((direction & LinkGraph.IN) != 0) {
        int leaves = direction & LinkGraph.OUT;
        int key = key(entry);
        int place = placeOfKey[key + 1] - 1;
        long own = ownTerm[place] * leaves;
        sums.add(
            graph.links().targets()[entry],
            degreeSum(out, key, keySum, leaves),
            0,
            sumLow[place] - own,
            sumHigh[place] - borrow(sumLow[place], own));
      }
    }
  }

  /** The bit that taking a word that is not negative from an unsigned one borrows. */
  private static long borrow(long from, long taken) {
    return (~from & (from - taken)) >>> 63;
  }
}
