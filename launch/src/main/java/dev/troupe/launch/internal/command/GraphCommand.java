package dev.troupe.launch.internal.command;

import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.ReadFlags;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads one graph and prints rows. */
abstract class GraphCommand extends BaseCommand {
  static final String GRAPH_HELP = "A graph file, or - for standard input.";

  @Parameters(paramLabel = "GRAPH", description = GRAPH_HELP)
  String file;

  @Mixin ReadFlags readFlags = new ReadFlags();
  @Mixin OutputFlags output = new OutputFlags();
}
