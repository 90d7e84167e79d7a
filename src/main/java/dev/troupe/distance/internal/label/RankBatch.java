package dev.troupe.distance.internal.label;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The results of the searches from the ranks {@code from} up to {@code to}, which ran at once and
 * so could not prune by each other. If there are k parts, part p has the roots {@code from + p},
 * {@code from + p + k}, and so on.
 */
public record RankBatch(int from, int to, List<LabelCandidates> parts) {
  public static int[] rootsOfPart(int from, int to, int part, int parts) {
    return IntStream.iterate(from + part, root -> root < to, root -> root + parts).toArray();
  }

  public long greatestDistance() {
    return parts.stream().mapToLong(LabelCandidates::greatestDistance).max().orElse(0);
  }

  public long size() {
    return parts.stream().mapToLong(part -> part.vertices().length).sum();
  }
}
