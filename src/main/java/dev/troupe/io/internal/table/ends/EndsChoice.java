package dev.troupe.io.internal.table.ends;

import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.LayoutException;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.doubt.Doubts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides which two columns of a table hold the ends of its edges: the sources and the targets. */
public final class EndsChoice {
  /**
   * Later columns than this are candidates only if a heading or a flag names them as source or
   * target.
   */
  private static final int MOST_COLUMNS = 30;

  /** Only the best few candidates are compared with each other, row by row. */
  private static final int MOST_COMPARED = 25;

  /** Candidates whose scores are closer than this cannot be told apart. */
  private static final double CLOSE = 1;

  private final TableSample sample;
  private final Doubts doubts;
  private final boolean useHeadings;

  public EndsChoice(TableSample sample, Doubts doubts) {
    this.sample = sample;
    this.doubts = doubts;
    List<String> headings = sample.headings();
    useHeadings =
        IntStream.range(0, headings.size() - 2)
            .noneMatch(i -> i < 2 && Headings.arePlaceholders(headings.subList(i, i + 3)));
  }

  /** Takes the columns that the flags name, and finds the others. */
  public EndsCandidate choose(ReadOptionValues options) {
    Optional<ColumnProfile> source =
        options.sourceColumn().map(name -> sample.named(name, "--source-column"));
    Optional<ColumnProfile> target =
        options.targetColumn().map(name -> sample.named(name, "--target-column"));
    if (source.isPresent() && target.isPresent()) {
      if (source.get().index() == target.get().index()) {
        throw new LayoutException("--source-column and --target-column name the same column");
      }
      return new EndsCandidate(
          new ColumnPair(source.get(), target.get()), Headings.Pairing.STANDARD, false, 0);
    }
    Optional<ColumnProfile> named = source.or(() -> target);
    List<EndsCandidate> candidates =
        candidates(
            named, options.weightColumn().map(name -> sample.named(name, "--weight-column")));
    EndsCandidate chosen = decide(candidates, options.bipartite());
    new EndsDoubts(sample, chosen, doubts).examine(options.bipartite());
    return named
        .map(
            column ->
                new EndsCandidate(
                    chosen.pair(),
                    chosen.pairing(),
                    (chosen.pair().left().index() == column.index()) != source.isPresent(),
                    chosen.score()))
        .orElse(chosen);
  }

  /** All pairs of columns that could hold the ends, in column order. There is at least one. */
  private List<EndsCandidate> candidates(
      Optional<ColumnProfile> named, Optional<ColumnProfile> weight) {
    List<ColumnProfile> all = new ArrayList<>(sample.columns());
    named.filter(column -> column.index() >= all.size()).ifPresent(all::add);
    List<ColumnProfile> columns =
        all.stream()
            .filter(
                column ->
                    all.size() == 2 || !weight.equals(Optional.of(column)) || named.equals(weight))
            .filter(
                column ->
                    column.index() < MOST_COLUMNS
                        || named.equals(Optional.of(column))
                        || Headings.isSource(column.heading())
                        || Headings.isTarget(column.heading()))
            .toList();
    List<EndsCandidate> candidates = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      for (int j = i + 1; j < columns.size(); j++) {
        if (named.isEmpty()
            || named.get().equals(columns.get(i))
            || named.get().equals(columns.get(j))) {
          candidates.add(
              EndsCandidate.of(
                  new ColumnPair(columns.get(i), columns.get(j)), sample, useHeadings));
        }
      }
    }
    return candidates;
  }

  private EndsCandidate decide(List<EndsCandidate> candidates, boolean bipartite) {
    EndsCandidate first = firstPlausible(candidates, bipartite);
    List<EndsCandidate> top =
        candidates.stream()
            .sorted(Comparator.comparingDouble(EndsCandidate::score).reversed())
            .limit(MOST_COMPARED)
            .toList();
    List<EndsCandidate> ranked =
        top.stream().filter(candidate -> !describesOthers(candidate, top, first)).toList();
    EndsCandidate best = earliestEquivalent(ranked.isEmpty() ? first : ranked.get(0), candidates);
    if (!best.hasPairedHeadings() && bipartite) {
      return first;
    } else if (!best.hasEvidence()) {
      // In a log of contacts the same few pairs repeat. That scores low, but they may still be the
      // ends.
      return new IntegerEndsChoice(sample, doubts)
          .decide(
              first,
              ranked.stream()
                  .filter(other -> other.hasEvidence() && other.canHoldNames(sample))
                  .findFirst()
                  .orElse(first),
              ranked);
    } else if (!best.hasPairedHeadings() && !best.sharesText()) {
      return new IntegerEndsChoice(sample, doubts).decide(first, best, ranked);
    }
    Optional<EndsCandidate> contested = new LaterEndsChoice(sample, doubts).decide(first, best);
    if (contested.isPresent()) {
      return contested.get();
    }
    ranked.stream()
        .filter(
            rival ->
                !rival.equals(best)
                    && isRival(rival, best)
                    && !best.pair().isConsistentWith(rival.pair()))
        .findFirst()
        .ifPresent(rival -> doubts.add(best.warningAboutRival(rival)));
    return best;
  }

  /**
   * The first two columns that can hold names. A constant column of a different kind is skipped,
   * such as the e in {@code e 1 2}.
   */
  private EndsCandidate firstPlausible(List<EndsCandidate> candidates, boolean bipartite) {
    List<EndsCandidate> plausible =
        candidates.stream().filter(candidate -> candidate.canHoldNames(sample)).toList();
    if (plausible.isEmpty()) {
      return candidates.stream()
          .filter(candidate -> !sample.isRowNames(candidate.pair().left()))
          .findFirst()
          .orElse(candidates.get(0));
    }
    ColumnPair first = plausible.get(0).pair();
    if (bipartite || first.isOfOneKind() || !first.left().isConstant()) {
      return plausible.get(0);
    }
    return plausible.stream()
        .filter(candidate -> !candidate.pair().includes(first.left()))
        .findFirst()
        .orElse(plausible.get(0));
  }

  /**
   * Whether the candidate's columns only hold an attribute, such as the class, of the vertices in
   * two other columns.
   */
  private boolean describesOthers(
      EndsCandidate candidate, List<EndsCandidate> others, EndsCandidate first) {
    return candidate.pairing() != Headings.Pairing.STANDARD
        && others.stream()
            .filter(
                other -> (other.hasEvidence() || other.equals(first)) && other.canHoldNames(sample))
            .filter(other -> other.pair().nameCount() > candidate.pair().nameCount())
            .anyMatch(
                other ->
                    other.pair().determines(candidate.pair())
                        && !candidate.pair().determines(other.pair()));
  }

  /**
   * If several pairs of columns give the same graph, as ids and full names do, returns the
   * earliest.
   */
  private static EndsCandidate earliestEquivalent(
      EndsCandidate best, List<EndsCandidate> candidates) {
    return candidates.stream()
        .filter(
            other ->
                other.pairing().isAtLeast(best.pairing())
                    && (other.hasPairedHeadings() || other.score() > best.score() - 3))
        .filter(
            other ->
                other.equals(best)
                    || (other.pair().determines(best.pair())
                        && best.pair().determines(other.pair())))
        .findFirst()
        .orElse(best);
  }

  private static boolean isRival(EndsCandidate rival, EndsCandidate best) {
    boolean richText =
        rival.sharesText()
            && rival.pair().nameCount() > 3
            && rival.pair().variety() > best.pair().variety() - 0.1;
    return (rival.score() > best.score() - CLOSE
            && (rival.hasPairedHeadings() || rival.sharesText()))
        || (richText && !best.pair().bothAre(CellKind.TEXT));
  }
}
