package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Vertices;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.input.SideFiles;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that ask for a table of distances. */
public final class TableFlags {
  @Mixin private SourcesFlag sources = new SourcesFlag();

  @Option(
      names = "--targets",
      paramLabel = "FILE",
      order = 2,
      description = "Where to end, a name per line (default: all vertices).")
  private @Nullable String targets;

  @Option(
      names = "--targets-column",
      paramLabel = "NAME",
      order = 2,
      description = "The column of that file, by heading or by number from 1.")
  private @Nullable String targetsColumn;

  @Option(
      names = "--within",
      paramLabel = "D",
      order = 3,
      description = "Keep only the distances up to D.")
  private @Nullable Double within;

  @Option(
      names = "--nearest",
      paramLabel = "K",
      order = 3,
      description = "Keep only each source's K nearest targets, nearest first.")
  private @Nullable Integer nearest;

  public boolean isGiven() {
    return sources.isGiven();
  }

  /** Checks the flags, and registers their files as inputs. */
  public void declare(CommandRun commandRun) {
    require(
        isGiven() || (targets == null && within == null && nearest == null),
        "--targets, --within and --nearest go with --sources");
    require(within == null || within >= 0, "--within must be 0 or more");
    require(nearest == null || nearest >= 1, "--nearest must be 1 or more");
    sources.declare(commandRun);
    targetFiles().declare(commandRun, targets);
  }

  public int[] sources(CommandRun commandRun, Vertices graph) throws IOException {
    return sources.read(commandRun, graph);
  }

  public int[] targets(CommandRun commandRun, Vertices graph) throws IOException {
    return targets == null
        ? SlicedLoops.identity(graph.vertexCount())
        : targetFiles().someVertices(commandRun, targets, graph);
  }

  public OptionalDouble within() {
    return within == null ? OptionalDouble.empty() : OptionalDouble.of(within);
  }

  public OptionalInt nearest() {
    return nearest == null ? OptionalInt.empty() : OptionalInt.of(nearest);
  }

  private SideFiles targetFiles() {
    return new SideFiles(SideFileLayout.Kind.VERTEX, "--targets-column", targetsColumn);
  }
}
