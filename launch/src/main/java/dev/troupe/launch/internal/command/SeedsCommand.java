package dev.troupe.launch.internal.command;

import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.flag.CasesFlag;
import java.io.IOException;
import picocli.CommandLine.Command;

/** {@code troupe seeds}: chooses the vertices that together start the largest outbreak. */
@Command(
    name = "seeds",
    description = "Choose where to begin, so that something spreads furthest.",
    footer = "  troupe seeds friends.csv --budget 50 --beta 0.01")
public final class SeedsCommand extends ChoiceCommand {
  @Override
  int run(CommandRun commandRun) throws IOException {
    return choose(commandRun, true, new CasesFlag());
  }
}
