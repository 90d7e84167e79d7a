package dev.troupe.launch.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lays out a command's help for 80 columns: its own flags first, and then those that it shares with
 * other commands, in sections. Lines break only at blanks, where picocli's own layout would also
 * split a flag at its hyphens.
 */
final class HelpText {
  private static final int WIDTH = 79;
  private static final int FLAG_INDENT = 26;
  private static final int COMMAND_INDENT = 15;

  /** A flag belongs to the last section that begins at or before its {@code order}. */
  private enum Section {
    OWN("Flags", 0),
    READING("Reading a graph", 20),
    RUNNING("Running", 40),
    OUTPUT("Output", 60),
    GENERAL("General", 90);

    private final String heading;
    private final int firstOrder;

    Section(String heading, int firstOrder) {
      this.heading = heading;
      this.firstOrder = firstOrder;
    }

    static Section of(OptionSpec flag) {
      return Stream.of(values())
          .filter(section -> section.firstOrder <= orderOf(flag))
          .reduce(OWN, (earlier, later) -> later);
    }
  }

  private final StringBuilder text = new StringBuilder();

  private HelpText() {}

  static String of(CommandSpec command) {
    HelpText help = new HelpText();
    help.addIntroduction(command);
    help.addCommands(command);
    for (Section section : Section.values()) {
      help.addFlags(command, section);
    }
    help.text.append("\nExample:\n");
    Stream.of(command.usageMessage().footer()).forEach(line -> help.text.append(line).append('\n'));
    return help.text.toString();
  }

  private void addIntroduction(CommandSpec command) {
    text.append("Usage: ").append(command.qualifiedName());
    text.append(command.subcommands().isEmpty() ? " [FLAGS]" : " COMMAND [FLAGS]");
    command.positionalParameters().forEach(word -> text.append(' ').append(label(word)));
    command.options().stream()
        .filter(OptionSpec::required)
        .forEach(flag -> text.append(' ').append(flag.shortestName() + ' ' + flag.paramLabel()));
    text.append("\n\n");
    for (String paragraph : command.usageMessage().description()) {
      boolean isTableRow = paragraph.startsWith(" ");
      text.append(isTableRow ? paragraph : WordUtils.wrap(paragraph, WIDTH, "\n", false))
          .append('\n');
    }
    if (!command.positionalParameters().isEmpty()) {
      text.append('\n');
    }
    command
        .positionalParameters()
        .forEach(
            word -> addEntry(word.paramLabel(), String.join(" ", word.description()), FLAG_INDENT));
  }

  private void addCommands(CommandSpec command) {
    if (!command.subcommands().isEmpty()) {
      text.append("\nCommands:\n");
    }
    command
        .subcommands()
        .forEach(
            (name, parser) ->
                addEntry(
                    name, parser.getCommandSpec().usageMessage().description()[0], COMMAND_INDENT));
  }

  private void addFlags(CommandSpec command, Section section) {
    List<OptionSpec> flags =
        command.options().stream()
            .filter(flag -> !flag.hidden() && Section.of(flag) == section)
            .sorted(Comparator.comparingInt(HelpText::orderOf))
            .toList();
    if (!flags.isEmpty()) {
      text.append('\n').append(section.heading).append(":\n");
    }
    for (OptionSpec flag : flags) {
      String value = flag.arity().max() == 0 ? "" : " " + flag.paramLabel();
      addEntry(
          String.join(", ", flag.names()) + value,
          String.join(" ", flag.description()),
          FLAG_INDENT);
    }
  }

  /** A term that leaves no room for its meaning gets a line of its own. */
  private void addEntry(String term, String meaning, int indent) {
    String margin = "\n" + " ".repeat(indent);
    int room = indent - 2 - term.length();
    text.append("  ").append(term).append(room >= 2 ? " ".repeat(room) : margin);
    text.append(WordUtils.wrap(meaning, WIDTH - indent, margin, false)).append('\n');
  }

  private static String label(ArgSpec word) {
    return word.arity().min() == 0 ? "[" + word.paramLabel() + "]" : word.paramLabel();
  }

  private static int orderOf(OptionSpec flag) {
    return flag.usageHelp() || flag.versionHelp() ? Integer.MAX_VALUE : flag.order();
  }
}
