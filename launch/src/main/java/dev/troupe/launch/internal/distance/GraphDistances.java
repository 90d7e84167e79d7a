package dev.troupe.launch.internal.distance;

import dev.troupe.distance.internal.table.LengthRoutes;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Vertices;
import dev.troupe.job.DistanceTable;
import dev.troupe.job.ShortestPaths;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.TableFlags;
import dev.troupe.launch.internal.output.DistanceRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;

/** Answers by jobs that search a graph. */
public record GraphDistances(Graph graph, boolean isWeighted, JobRunner jobRunner)
    implements DistanceSource {
  @Override
  public Vertices vertices() {
    return graph;
  }

  @Override
  public void printPairs(Pairs pairs, boolean withPaths, DistanceRows rows) throws IOException {
    IntArrayList sources = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    pairs.forEach(
        (source, target) -> {
          sources.add(source);
          targets.add(target);
        });
    LengthRoutes routes =
        (LengthRoutes)
            jobRunner.runTrials(
                ShortestPaths.between(graph, sources.toIntArray(), targets.toIntArray())
                    .weighted(isWeighted)
                    .withVertices(withPaths));
    for (int i = 0; i < routes.size(); i++) {
      rows.print(
          sources.getInt(i),
          targets.getInt(i),
          routes.lengths()[i],
          routes.scale(),
          routes.path(i));
    }
  }

  /** The last trial's rows are printed as they come, beside its searches. */
  @Override
  public void printTable(int[] sources, int[] targets, TableFlags flags, DistanceRows rows) {
    DistanceTable all = DistanceTable.from(graph, sources).to(targets).weighted(isWeighted);
    DistanceTable near =
        flags.within().isPresent() ? all.within(flags.within().getAsDouble()) : all;
    DistanceTable table =
        flags.nearest().isPresent() ? near.nearest(flags.nearest().getAsInt()) : near;
    jobRunner.runTrials(
        trial -> jobRunner.run(table.each(jobRunner.isLast(trial) ? rows::print : row -> {})),
        count -> {});
  }
}
