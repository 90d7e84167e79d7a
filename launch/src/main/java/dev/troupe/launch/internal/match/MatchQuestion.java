package dev.troupe.launch.internal.match;

import dev.troupe.graph.Graph;
import dev.troupe.job.CollectionSearch;
import dev.troupe.job.PatternSearch;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;

/** What the flags of {@code match} ask about each pattern. */
public record MatchQuestion(Kind kind, boolean induced, boolean unique, OptionalLong limit) {
  public enum Kind {
    FIRST,
    ALL,
    COUNT,
    PER_VERTEX;

    public String[] columns(boolean severalTargets) {
      String own =
          switch (this) {
            case FIRST, ALL -> "match,vertex,image";
            case COUNT -> "count";
            case PER_VERTEX -> "vertex,count";
          };
      return ((severalTargets ? "pattern,target," : "pattern,") + own).split(",", -1);
    }
  }

  PatternSearch in(Graph pattern, Graph target) {
    PatternSearch search = PatternSearch.of(pattern, target).induced(induced).unique(unique);
    return limit.isPresent() ? search.limit(limit.getAsLong()) : search;
  }

  CollectionSearch in(Graph pattern, List<? extends Graph> targets) {
    CollectionSearch search = CollectionSearch.of(pattern, targets).induced(induced).unique(unique);
    return limit.isPresent() ? search.limit(limit.getAsLong()) : search;
  }

  boolean reachesLimit(BigInteger matches) {
    return limit.isPresent() && matches.equals(BigInteger.valueOf(limit.getAsLong()));
  }
}
