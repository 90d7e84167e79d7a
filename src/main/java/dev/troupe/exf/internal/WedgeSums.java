package dev.troupe.exf.internal;

import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;

/**
 * Adds up the ways around one centre as if none closed a triangle.
 *
 * <p>Every way is a path x–c–y with an arc from the centre c to y. Its seed is c if c has an arc to
 * x, and it is x if x has an arc to c. Its degree is out(c) + key(x) + key(y), where the key of a
 * vertex is its out-degree less the arcs between it and c. So one sum over all y serves every x
 * with the same key, and a centre costs its degree plus the square of its distinct keys.
 */
final class WedgeSums {
  private static final int LOW_BITS = 31;

  /** A centre with fewer distinct keys is done too soon to need a checkpoint. */
  private static final int MANY_KEYS = 512;

  private final int[] outDegrees;
  private final EntropyTable entropy;
  private final ExpectedForceSums sums;
  private final long nearSteps;

  /**
   * At index key + 1, the index of that key in {@link #keys}, plus one. It is 0 for a key that does
   * not occur.
   */
  private final int[] placeOfKey;

  private final int[] keys;
  private final int[] targetsWithKey;

  /**
   * For each distinct key, the 128-bit sum of d ln d over all y, and the term for y = x, which must
   * be left out if x is one of the y.
   */
  private final long[] sumLow;

  private final long[] sumHigh;
  private final long[] ownTerm;
  private int distinct;

  /**
   * Allocates scratch memory for a graph whose rows of links have {@code entries} entries in all.
   */
  WedgeSums(int[] outDegrees, EntropyTable entropy, long entries, ExpectedForceSums sums) {
    this.outDegrees = outDegrees;
    this.entropy = entropy;
    this.sums = sums;
    nearSteps = entropy.stepsWithinAWord();
    placeOfKey = new int[Arrays.stream(outDegrees).max().orElse(0) + 2];
    // Each out-degree gives two keys at most, and k distinct degrees take k(k - 1)/2 arcs.
    int most = 2 * (int) Math.sqrt(2.0 * entries) + 6;
    keys = new int[most];
    targetsWithKey = new int[most];
    sumLow = new long[most];
    sumHigh = new long[most];
    ownTerm = new long[most];
  }

  /** Adds a centre whose links are in this row, in any order. Returns the steps that it took. */
  long add(LinkRows links, int row, int centre) {
    int out = outDegrees[centre];
    if (out == 0) {
      return 1;
    }
    long keySum = collectKeys(links, row);
    sumLowWords(out);
    for (int place = 0; place < distinct; place++) {
      findHighWord(place, out);
      addForCentre(centre, place, degreeSum(out, keys[place], keySum, 1));
    }
    for (int from = links.offsets()[row], to, end = links.offsets()[row + 1];
        from < end;
        from = to) {
      to = from + Math.min(2 * Prefetch.GROUP, end - from);
      sums.prefetch(links.targets(), from, to);
      addForNeighbours(links, from, to, out, keySum);
    }
    for (int place = 0; place < distinct; place++) {
      placeOfKey[keys[place] + 1] = 0;
    }
    return 8L * links.degree(row) + (long) distinct * distinct / 2;
  }

  private int key(LinkRows links, int entry) {
    return outDegrees[links.targets()[entry]] - Integer.bitCount(links.direction(entry));
  }

  /** Returns the sum of the keys of the centre's out-neighbours. */
  private long collectKeys(LinkRows links, int row) {
    distinct = 0;
    long keySum = 0;
    int[] offsets = links.offsets();
    for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      int key = key(links, entry);
      if (placeOfKey[key + 1] == 0) {
        keys[distinct] = key;
        targetsWithKey[distinct] = 0;
        placeOfKey[key + 1] = ++distinct;
      }
      int leaves = links.direction(entry) & LinkRows.OUT;
      targetsWithKey[placeOfKey[key + 1] - 1] += leaves;
      keySum += (long) key * leaves;
    }
    sortKeys();
    return keySum;
  }

  /**
   * Ascending keys read the table of terms in order, and let {@link #findHighWord} take its short
   * way.
   */
  private void sortKeys() {
    int sorted = 1;
    while (sorted < distinct && keys[sorted - 1] < keys[sorted]) {
      sorted++;
    }
    if (sorted >= distinct) {
      return;
    }
    // During the sort, placeOfKey holds each key's count, so that the counts can follow their keys.
    for (int place = 0; place < distinct; place++) {
      placeOfKey[keys[place] + 1] = targetsWithKey[place];
    }
    Arrays.sort(keys, 0, distinct);
    for (int place = 0; place < distinct; place++) {
      targetsWithKey[place] = placeOfKey[keys[place] + 1];
      placeOfKey[keys[place] + 1] = place + 1;
    }
  }

  /**
   * Computes the low 64 bits of each distinct key's sum of d ln d. The term for a pair of keys is
   * looked up once and added to the sums of both.
   */
  private void sumLowWords(int out) {
    long[] terms = entropy.terms();
    int base = out + EntropyTable.SHIFT;
    for (int place = 0; place < distinct; place++) {
      ownTerm[place] = terms[base + 2 * keys[place]];
      sumLow[place] = targetsWithKey[place] * ownTerm[place];
    }
    for (int place = distinct % 2; place < distinct; place += 2) {
      long term = terms[base + keys[place] + keys[place + 1]];
      sumLow[place] += targetsWithKey[place + 1] * term;
      sumLow[place + 1] += targetsWithKey[place] * term;
      pairWithEarlier(place, base + keys[place], base + keys[place + 1]);
      if (place >= MANY_KEYS) {
        Coroutine.checkpoint(2L * place);
      }
    }
  }

  /**
   * Pairs the keys at this place and the next with all earlier ones. Taking two at once halves the
   * passes over those.
   */
  private void pairWithEarlier(int place, int firstBase, int secondBase) {
    long[] terms = entropy.terms();
    long firstCount = targetsWithKey[place];
    long secondCount = targetsWithKey[place + 1];
    long firstSum = 0;
    long secondSum = 0;
    for (int other = 0; other < place; other++) {
      long first = terms[firstBase + keys[other]];
      long second = terms[secondBase + keys[other]];
      firstSum += targetsWithKey[other] * first;
      secondSum += targetsWithKey[other] * second;
      sumLow[other] += firstCount * first + secondCount * second;
    }
    sumLow[place] += firstSum;
    sumLow[place + 1] += secondSum;
  }

  /**
   * Finds the high 64 bits of a sum. If its key is near the one before, the two sums differ by less
   * than a long holds, and so by just the difference of their low words.
   */
  private void findHighWord(int place, int out) {
    if (place > 0 && (long) out * Math.abs(keys[place] - keys[place - 1]) < nearSteps) {
      long step = sumLow[place] - sumLow[place - 1];
      sumHigh[place] =
          sumHigh[place - 1] + (step >> 63) + ExpectedForceSums.carry(sumLow[place - 1], step);
      return;
    }
    long[] terms = entropy.terms();
    int base = out + keys[place] + EntropyTable.SHIFT;
    long upper = 0;
    for (int other = 0; other < distinct; other++) {
      upper += targetsWithKey[other] * (terms[base + keys[other]] >>> LOW_BITS);
    }
    if (distinct >= MANY_KEYS) {
      Coroutine.checkpoint(distinct);
    }
    long lower = sumLow[place] - (upper << LOW_BITS);
    sumHigh[place] =
        (upper >>> (64 - LOW_BITS)) + ExpectedForceSums.carry(upper << LOW_BITS, lower);
  }

  /**
   * Returns the sum of the degrees of the ways x–c–y over all out-neighbours y of the centre c, for
   * a neighbour x with this key. {@code leaves} is 1 if c has an arc to x, so that y = x must be
   * left out, and otherwise 0.
   */
  private static long degreeSum(int out, int key, long keySum, int leaves) {
    return (long) (out - leaves) * (out + key) + keySum - (long) leaves * key;
  }

  private void addForCentre(int centre, int place, long t) {
    long count = targetsWithKey[place];
    long low = sumLow[place] - ownTerm[place];
    long high = sumHigh[place] - borrow(sumLow[place], ownTerm[place]);
    long lowCarry = Math.multiplyHigh(low, count) + ((low >> 63) & count);
    sums.add(centre, t * count, Math.multiplyHigh(t, count), low * count, high * count + lowCarry);
  }

  private void addForNeighbours(LinkRows links, int from, int to, int out, long keySum) {
    for (int entry = from; entry < to; entry++) {
      int direction = links.direction(entry);
      if ((direction & LinkRows.IN) != 0) {
        int leaves = direction & LinkRows.OUT;
        int key = key(links, entry);
        int place = placeOfKey[key + 1] - 1;
        long own = ownTerm[place] * leaves;
        sums.add(
            links.targets()[entry],
            degreeSum(out, key, keySum, leaves),
            0,
            sumLow[place] - own,
            sumHigh[place] - borrow(sumLow[place], own));
      }
    }
  }

  /** The borrow, 0 or 1, from subtracting a long that is not negative from an unsigned one. */
  private static long borrow(long from, long taken) {
    return (~from & (from - taken)) >>> 63;
  }
}
