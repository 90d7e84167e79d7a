package dev.troupe.launch.internal.match;

import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.GraphSequence;
import dev.troupe.job.CollectionSearch;
import dev.troupe.job.PatternSearch;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.output.ResultWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Searches for one pattern, in one target or in chunks of many, and keeps what the summary tells of
 * it.
 */
public final class PatternRun {
  private final String file;
  private final Graph pattern;
  private final MatchQuestion question;
  private final JobRunner jobRunner;
  private final @Nullable ResultWriter writer;
  private final LabelComparison labels;
  private @Nullable MatchRows rows;
  private int rowsTarget;
  private BigInteger matches = BigInteger.ZERO;
  private long matchedTargets;
  private boolean reachedLimit;

  /** {@code writer} is null for a trial that prints nothing. */
  public PatternRun(
      String file,
      Graph pattern,
      MatchQuestion question,
      JobRunner jobRunner,
      @Nullable ResultWriter writer) {
    this.file = file;
    this.pattern = pattern;
    this.question = question;
    this.jobRunner = jobRunner;
    this.writer = writer;
    labels = new LabelComparison(pattern);
  }

  public void search(Graph target) {
    labels.add(target);
    PatternSearch search = question.in(pattern, target);
    MatchRows found = new MatchRows(List.of(file), pattern, target, writer);
    switch (question.kind()) {
      case FIRST -> jobRunner.run(search.first(), file).ifPresent(found::match);
      case ALL -> jobRunner.run(search.each(found::match), file);
      case COUNT -> found.count(jobRunner.run(search.count(), file));
      case PER_VERTEX -> found.perVertex(jobRunner.run(search.perVertex(), file));
    }
    rows = found;
    endTarget();
  }

  public void search(List<GraphSequence.Named> targets) {
    for (GraphSequence.Named target : targets) {
      LabelComparison.requireComparable(
          pattern,
          target.graph(),
          () -> file + " and the target " + MessageText.quote(target.name()));
      labels.add(target.graph());
    }
    CollectionSearch search =
        question.in(pattern, targets.stream().map(GraphSequence.Named::graph).toList());
    jobRunner.run(
        switch (question.kind()) {
          case FIRST -> search.first((match, i) -> rowsOf(targets, i).match(match));
          case ALL -> search.each((match, i) -> rowsOf(targets, i).match(match));
          case COUNT -> search.count((count, i) -> rowsOf(targets, i).count(count));
          case PER_VERTEX -> search.perVertex((counts, i) -> rowsOf(targets, i).perVertex(counts));
        },
        file);
    endTarget();
  }

  public boolean isFound() {
    return matchedTargets > 0;
  }

  public boolean reachedLimit() {
    return reachedLimit;
  }

  /**
   * A line for the summary, if there is more to say than that it was found. For a count of maps it
   * runs a job, which finds the pattern's symmetries.
   */
  public Optional<String> describe(boolean severalTargets) {
    List<String> parts = new ArrayList<>();
    if (question.kind() == MatchQuestion.Kind.PER_VERTEX
        || (question.kind() != MatchQuestion.Kind.FIRST && question.unique())) {
      parts.add(count(matches, "place"));
    } else if (question.kind() == MatchQuestion.Kind.COUNT && isFound() && !reachedLimit) {
      parts.add(
          count(matches, "map")
              + " in "
              + count(
                  matches.divide(
                      jobRunner.runUncounted(PatternSearch.of(pattern, pattern).count())),
                  "place"));
    }
    if (severalTargets) {
      parts.add("found in " + MessageText.count(matchedTargets, "target"));
    }
    List<String> clauses = new ArrayList<>();
    if (!parts.isEmpty()) {
      clauses.add(String.join(", ", parts));
    }
    if (severalTargets) {
      clauses.addAll(labels.ignored());
    }
    labels.absent().filter(unused -> !isFound()).ifPresent(clauses::add);
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(file + ": " + String.join("; ", clauses));
  }

  private static String count(BigInteger count, String noun) {
    return count.bitLength() < Long.SIZE
        ? MessageText.count(count.longValue(), noun)
        : "about " + new BigDecimal(count, new MathContext(4)) + " " + noun + "s";
  }

  private MatchRows rowsOf(List<GraphSequence.Named> targets, int index) {
    if (rows == null || index != rowsTarget) {
      endTarget();
      rowsTarget = index;
      rows =
          new MatchRows(
              List.of(file, targets.get(index).name()),
              pattern,
              targets.get(index).graph(),
              writer);
    }
    return rows;
  }

  private void endTarget() {
    if (rows != null) {
      matches = matches.add(rows.matches());
      matchedTargets += rows.matches().signum();
      reachedLimit |= question.reachesLimit(rows.matches());
      rows = null;
    }
  }
}
