package dev.troupe.launch.internal.report;

import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.rank.Score;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Runs the jobs that a report needs, and holds their results. On a large graph they sample, so that
 * they end within a minute or so.
 */
public final class ReportJobs {
  final Spread spread;
  final boolean weighted;
  final ReportScores scores;
  final OutbreakSample outbreaks;
  final ScoreComparison comparison;
  final Optional<Decision> decision;

  /** The spread sets the chance of infection, and must use the weights if the report does. */
  public ReportJobs(
      Graph graph,
      Spread spread,
      boolean weighted,
      Optional<Decision> decision,
      JobRunner runner,
      long seed) {
    this.spread = spread;
    this.weighted = weighted;
    scores = ReportScores.of(graph, spread, weighted, runner, seed);
    outbreaks = OutbreakSample.of(graph, spread, runner, seed);
    comparison = ScoreComparison.of(scores, outbreaks);
    this.decision = decision;
  }

  /** There is no decision if no vertex can be chosen. */
  public Optional<Decision> decision() {
    return decision;
  }

  /**
   * Kendall's τ between each score and the outbreaks. It is NaN if all values of either are tied.
   */
  public Map<Score, Double> taus() {
    Map<Score, Double> taus = new EnumMap<>(Score.class);
    comparison.results().forEach(result -> taus.put(result.score(), result.tau().value()));
    return taus;
  }

  /** The answer, in a sentence or two. */
  public String verdict() {
    ScoreComparison.Result best = comparison.best();
    if (!best.isDefined()) {
      return "The scores or the outbreaks are the same for all vertices, so there is no ranking to choose.";
    } else if (!(best.tau().value() > best.tau().margin())) {
      return "No score predicts the outbreaks on this graph better than chance.";
    }
    List<String> level =
        comparison.results().stream()
            .skip(1)
            .filter(comparison::isLevelWithBest)
            .map(result -> result.score().title())
            .toList();
    return String.format(
        Locale.ROOT,
        "%s agrees best with the outbreaks on this graph (τ = %.2f)%s.",
        best.score().title(),
        best.tau().value(),
        level.isEmpty()
            ? ""
            : ", but cannot be told apart from " + MessageText.list(level, level.size()));
  }

  /** A sentence for each sample or shortcut. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(scores.notes());
    if (outbreaks.isSample()) {
      notes.add(
          "The scores were compared on a random sample of "
              + MessageText.vertices(outbreaks.compared().length)
              + ".");
    }

    return notes;
  }
}
