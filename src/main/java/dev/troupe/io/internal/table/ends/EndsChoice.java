package dev.troupe.io.internal.table.ends;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.Setting;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.LayoutException;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.doubt.DeferredDoubt;
import dev.troupe.io.internal.table.doubt.Doubts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides which two columns of a table hold the ends of its edges. The pair with the highest {@link
 * EndsScore} wins, and a warning offers any others that come close.
 */
public final class EndsChoice {
  /**
   * Later columns than this are candidates only if a heading or a flag names them as source or
   * target.
   */
  private static final int MOST_COLUMNS = 30;

  /** Only the best few candidates are compared with each other, row by row. */
  private static final int MOST_COMPARED = 25;

  /**
   * A lead of less than this is in doubt. It is a little more than being first gives, so that alone
   * settles nothing.
   */
  private static final double CLEAR_LEAD = EndsScore.FIRST_PLACE + 0.2;

  private static final int MOST_OFFERED = 2;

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
        options.sourceColumn().map(name -> sample.named(name, Setting.SOURCE_COLUMN.toString()));
    Optional<ColumnProfile> target =
        options.targetColumn().map(name -> sample.named(name, Setting.TARGET_COLUMN.toString()));
    if (source.isPresent() && target.isPresent()) {
      if (source.get().index() == target.get().index()) {
        throw new LayoutException(
            Setting.SOURCE_COLUMN + " and " + Setting.TARGET_COLUMN + " name the same column");
      }
      return new EndsCandidate(
          new ColumnPair(source.get(), target.get()), Headings.Pairing.STANDARD, false);
    }
    Optional<ColumnProfile> named = source.or(() -> target);
    List<EndsCandidate> candidates =
        candidates(
            named,
            options
                .weightColumn()
                .map(name -> sample.named(name, Setting.WEIGHT_COLUMN.toString())));
    EndsCandidate chosen = decide(candidates, options);
    return named
        .map(
            column ->
                new EndsCandidate(
                    chosen.pair(),
                    chosen.pairing(),
                    (chosen.pair().left().index() == column.index()) != source.isPresent()))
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
              EndsCandidate.of(new ColumnPair(columns.get(i), columns.get(j)), useHeadings));
        }
      }
    }
    return candidates;
  }

  private EndsCandidate decide(List<EndsCandidate> candidates, ReadOptionValues options) {
    EndsScore rule = EndsScore.among(sample, candidates, options.bipartite());
    Map<EndsCandidate, Double> scores =
        candidates.stream().collect(Collectors.toMap(one -> one, rule::of));
    ToDoubleFunction<EndsCandidate> score = one -> requireNonNull(scores.get(one));
    List<EndsCandidate> top =
        candidates.stream()
            .sorted(Comparator.comparingDouble(score).reversed())
            .limit(MOST_COMPARED)
            .toList();
    List<EndsCandidate> ranked =
        top.stream().filter(one -> !describesOthers(one, top, rule.first())).toList();
    EndsCandidate highest = ranked.isEmpty() ? rule.first() : ranked.get(0);
    EndsCandidate best =
        candidates.stream().filter(one -> givesSameGraph(one, highest)).findFirst().orElse(highest);
    if (options.bipartite() || (options.hasExactNames() && best.hasPairedHeadings())) {
      return best.hasPairedHeadings() ? best : rule.first();
    }
    List<EndsCandidate> others =
        ranked.stream()
            .filter(
                one ->
                    !one.equals(best)
                        && EndsScore.canHoldNames(one, sample)
                        && !best.pair().isConsistentWith(one.pair()))
            .toList();
    List<EndsCandidate> rivals =
        others.stream()
            .filter(
                one ->
                    score.applyAsDouble(highest) - score.applyAsDouble(one)
                        < clearLead(best, one, rule))
            .limit(MOST_OFFERED)
            .toList();
    if (!rivals.isEmpty()) {
      warnOfRivals(best, rivals);
    }
    new EndsDoubts(sample, best, others.stream().limit(MOST_OFFERED).toList(), doubts).examine();
    return best;
  }

  /** How far the best pair must be ahead of another for that one not to be offered. */
  private static double clearLead(EndsCandidate best, EndsCandidate other, EndsScore rule) {
    if (other.hasFirmEvidence()) {
      return CLEAR_LEAD;
    } else if (other.equals(rule.first())) {
      if (best.hasFirmEvidence()) {
        return other.hasEvidence() ? CLEAR_LEAD : 0;
      }
      return best.hasEvidence() && best.pair().columns().anyMatch(other.pair()::includes)
          ? CLEAR_LEAD
          : Double.POSITIVE_INFINITY;
    }
    double weight = best.equals(rule.first()) ? rule.weightOfIntegers() : 1;
    return other.hasEvidence() && !best.hasFirmEvidence() ? CLEAR_LEAD * weight * weight : 0;
  }

  /**
   * The top of a sorted list has few different sources, so only the whole file can show whether its
   * columns share names.
   */
  private void warnOfRivals(EndsCandidate best, List<EndsCandidate> rivals) {
    String warning =
        "the ends are taken from columns %s, but columns %s could hold them too; settle it with %s, or %s"
            .formatted(
                best.pair().labels(),
                rivals.stream()
                    .map(rival -> rival.pair().labels())
                    .collect(Collectors.joining(", or ")),
                best.settings(),
                rivals.stream().map(EndsCandidate::settings).collect(Collectors.joining(", or ")));
    if (!sample.isWholeFile()
        && best.pair().left().index() == 0
        && best.pair().columns().anyMatch(ColumnProfile::isGrouped)
        && !best.pair().left().neverRepeats()
        && rivals.stream()
            .noneMatch(
                rival ->
                    rival.hasFirmEvidence()
                        || (rival.pair().loops() == 0
                            && rival.pair().sharedNameFraction() > 0.25))) {
      doubts.add(
          new DeferredDoubt.FewSharedNames(rivals.get(0).pair().sharedNameFraction() / 3, warning));
    } else {
      doubts.add(warning);
    }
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
                other ->
                    (other.hasEvidence() || other.equals(first))
                        && EndsScore.canHoldNames(other, sample))
            .filter(other -> other.pair().nameCount() > candidate.pair().nameCount())
            .anyMatch(
                other ->
                    other.pair().determines(candidate.pair())
                        && !candidate.pair().determines(other.pair()));
  }

  /**
   * Whether a pair gives the same graph as the best, as ids and full names do, under headings that
   * are as clear.
   */
  private boolean givesSameGraph(EndsCandidate one, EndsCandidate best) {
    return one.equals(best)
        || (one.pairing().isAtLeast(best.pairing())
            && (one.hasPairedHeadings() || EndsScore.canHoldNames(one, sample))
            && one.pair().determines(best.pair())
            && best.pair().determines(one.pair()));
  }
}
