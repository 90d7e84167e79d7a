package dev.troupe.bench.internal.study;

import dev.troupe.Running;
import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.suite.IndexSuite;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.graph.Graph;
import dev.troupe.job.HubLabels;
import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Measures how a distance index's size, build time and query time depend on the hub order and on
 * each of SamPG's settings.
 */
public final class LabelsStudy {
  private record Setting(
      String flag, BiFunction<HubLabels, Integer, HubLabels> change, int... values) {}

  private record Panels(ChartPanel entries, ChartPanel build, ChartPanel query) {
    static Panels of(StudyResults study, String subject, String xAxis) {
      return new Panels(
          study.panel("Entries " + subject, xAxis, "entries"),
          study.panel("Build " + subject, xAxis, "ms"),
          study.panel("Query " + subject, xAxis, "µs"));
    }

    void add(String series, Object x, Running<DistanceIndex> run) {
      entries.add(series, x, (double) run.result().entryCount());
      build.add(series, x, BenchContext.millis(run.stats().elapsed()));
      query.add(series, x, IndexSuite.queryMicros(run.result()));
    }
  }

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting("--trees", HubLabels::trees, 4, 16, 64, 256),
          new Setting("--trees-per-step", HubLabels::treesPerStep, 1, 4, 16, 64),
          new Setting("--max-trees", HubLabels::maxTrees, 16, 64, 256, 1024),
          new Setting("--counters", HubLabels::counters, 1, 4, 16, 64));

  private LabelsStudy() {}

  public static void run(BenchContext bench) throws IOException {
    Map<String, Graph> graphs = bench.graphs("ff-10000", "simmons81", "rome99");
    StudyResults study = new StudyResults(bench, "study-labels");
    try (Troupe troupe = BenchContext.local(bench.threads())) {
      Map<String, HubLabels> jobs = new LinkedHashMap<>();
      graphs.forEach(
          (name, graph) ->
              jobs.put(name, HubLabels.of(graph).weighted(true).order(HubOrder.SAMPG)));
      for (HubOrder warming : List.of(HubOrder.DEGREE, HubOrder.SAMPG)) {
        jobs.values().forEach(job -> IndexSuite.queryMicros(troupe.run(job.order(warming))));
      }
      Panels byOrder = Panels.of(study, "by order", "graph");
      for (HubOrder order : EnumSet.complementOf(EnumSet.of(HubOrder.AUTO))) {
        jobs.forEach(
            (name, job) -> byOrder.add(order.toString(), name, troupe.submit(job.order(order))));
      }
      for (Setting setting : SETTINGS) {
        Panels panels = Panels.of(study, "by " + setting.flag(), setting.flag());
        for (int value : setting.values()) {
          jobs.forEach(
              (name, job) ->
                  panels.add(name, value, troupe.submit(setting.change().apply(job, value))));
        }
      }
    }
    study.write();
  }
}
