package dev.troupe.launch.internal.command;

import dev.troupe.io.Weights;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.flag.LabelColumnFlags;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.flag.SaveFlags;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code troupe convert}: writes a graph file in another format. */
@Command(
    name = "convert",
    description = "Write a graph in another format.",
    footer = "  troupe convert contacts.csv contacts.tgraph")
public final class ConvertCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "IN", description = GraphCommand.GRAPH_HELP)
  private String in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write; its extension picks the format.")
  private String out;

  @Option(names = "--no-weights", order = 1, description = "Leave the weights out.")
  private boolean noWeights;

  @Mixin private LabelColumnFlags labelColumns = new LabelColumnFlags();
  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin private SaveFlags saveFlags = new SaveFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    commandRun.shownAttributes().keepAll();
    saveFlags
        .open(commandRun, out)
        .convert(
            readFlags.input(commandRun, in),
            labelColumns
                .applyTo(ReadOptionValues.defaults())
                .weights(noWeights ? Weights.IGNORE : Weights.KEEP));
    return ExitStatus.DONE;
  }
}
