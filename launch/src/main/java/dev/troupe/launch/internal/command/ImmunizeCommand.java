package dev.troupe.launch.internal.command;

import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.flag.CasesFlag;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * {@code troupe immunize}: chooses the vertices whose immunity together makes outbreaks smallest.
 */
@Command(
    name = "immunize",
    description = "Choose whom to make immune, so that outbreaks stay small.",
    footer = "  troupe immunize contacts.csv --weighted --budget 6")
public final class ImmunizeCommand extends ChoiceCommand {
  @Mixin private CasesFlag cases = new CasesFlag();

  @Override
  int run(CommandRun commandRun) throws IOException {
    return choose(commandRun, false, cases);
  }
}
