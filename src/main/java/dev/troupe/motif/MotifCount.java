package dev.troupe.motif;

import java.math.BigInteger;

/**
 * How often one small connected graph occurs.
 *
 * @param motif its sorted edges, such as {@code 0-1 0-2} or {@code 0>1 0>2}, in the numbering that
 *     sorts first
 * @param name its common name, or an empty text
 * @param count the sets of vertices that induce it
 */
public record MotifCount(String motif, String name, BigInteger count) {}
