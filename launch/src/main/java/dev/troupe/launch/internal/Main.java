package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.internal.names.SpellingSuggestions;
import dev.troupe.internal.MessageText;
import dev.troupe.launch.internal.command.BaseCommand;
import dev.troupe.launch.internal.command.BfsCommand;
import dev.troupe.launch.internal.command.CancelCommand;
import dev.troupe.launch.internal.command.CommunitiesCommand;
import dev.troupe.launch.internal.command.ComponentsCommand;
import dev.troupe.launch.internal.command.ComputeCommand;
import dev.troupe.launch.internal.command.ConvertCommand;
import dev.troupe.launch.internal.command.DistanceCommand;
import dev.troupe.launch.internal.command.ExfCommand;
import dev.troupe.launch.internal.command.GenerateCommand;
import dev.troupe.launch.internal.command.GlrCommand;
import dev.troupe.launch.internal.command.ImmunizeCommand;
import dev.troupe.launch.internal.command.IndexCommand;
import dev.troupe.launch.internal.command.InfoCommand;
import dev.troupe.launch.internal.command.IsoCommand;
import dev.troupe.launch.internal.command.MatchCommand;
import dev.troupe.launch.internal.command.MotifsCommand;
import dev.troupe.launch.internal.command.NodeCommand;
import dev.troupe.launch.internal.command.RankCommand;
import dev.troupe.launch.internal.command.ReportCommand;
import dev.troupe.launch.internal.command.SeedsCommand;
import dev.troupe.launch.internal.command.SessionCommand;
import dev.troupe.launch.internal.command.SpreadCommand;
import dev.troupe.launch.internal.command.StatusCommand;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code troupe} command. */
@Command(
    name = "troupe",
    description = "Fast, exact answers about a graph file.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    footer = "  troupe exf contacts.csv --top 10")
public final class Main {
  private static final List<Class<? extends BaseCommand>> COMMANDS =
      List.of(
          InfoCommand.class,
          BfsCommand.class,
          ComponentsCommand.class,
          RankCommand.class,
          ExfCommand.class,
          GlrCommand.class,
          SpreadCommand.class,
          ImmunizeCommand.class,
          SeedsCommand.class,
          ReportCommand.class,
          CommunitiesCommand.class,
          IndexCommand.class,
          DistanceCommand.class,
          IsoCommand.class,
          MatchCommand.class,
          MotifsCommand.class,
          ComputeCommand.class,
          ConvertCommand.class,
          GenerateCommand.class,
          SessionCommand.class,
          NodeCommand.class,
          StatusCommand.class,
          CancelCommand.class);

  /** The commands that run no job in this JVM, or not always. */
  private static final Set<String> WITHOUT_JOB =
      Set.of("info", "convert", "generate", "distance", "session", "node", "status", "cancel");

  private Main() {}

  public static void main(String[] args) {
    // SLF4J would complain when a reader and the runtime both begin to log at the same moment.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    // picocli would otherwise look for Groovy, and prepare converters for types that no flag has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.exclude", "java\\.(sql|time)\\..*");
    List<String> words = List.of(args);
    boolean logs = words.contains("--debug") || words.contains("node") || words.contains("session");
    if (!logs) {
      Logging.disable();
    }
    // A cluster's client needs a runtime of another kind, and --debug must set up logging first.
    if (!logs
        && words.size() > 1
        && !args[0].startsWith("-")
        && !WITHOUT_JOB.contains(args[0])
        && !words.contains("--help")
        && words.stream().noneMatch(word -> word.startsWith("--cluster"))) {
      EarlyRuntime.start(args);
    }
    System.exit(run(StandardStreams.ofProcess(), args));
  }

  /** Runs one command line, and returns its exit status. */
  public static int run(StandardStreams streams, String... args) {
    try {
      if (List.of(args).equals(List.of("--version"))) {
        return printVersion(streams); // A parser of all commands would take four times as long.
      }
      CommandLine parser = parser(args);
      CommandLine.ParseResult parsed = parser.parseArgs(args);
      CommandLine chosen =
          parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : parser;
      if (chosen.isUsageHelpRequested() || parser.isUsageHelpRequested()) {
        return print(streams, HelpText.of(chosen.getCommandSpec()));
      }
      if (chosen.isVersionHelpRequested() || parser.isVersionHelpRequested()) {
        return printVersion(streams);
      }
      if (chosen.getCommand() instanceof BaseCommand command) {
        return command.execute(new ShellCaller(streams));
      }
      streams.err().print(HelpText.of(parser.getCommandSpec()));
      return ExitStatus.BAD_INPUT;
    } catch (ParameterException e) {
      streams.err().println("troupe: " + MessageText.printable(String.valueOf(e.getMessage())));
      if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
        suggest(unmatched).ifPresent(word -> streams.err().println("Did you mean " + word + "?"));
      }
      streams
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return ExitStatus.BAD_INPUT;
    } catch (IOException | RuntimeException | Error e) {
      return ExitStatus.report(e, new ShellCaller(streams), false);
    }
  }

  /**
   * Builds the parser. If the first argument names a command, only that one is registered, because
   * inspecting all of them by reflection would slow every start.
   */
  public static CommandLine parser(String... args) {
    List<Class<? extends BaseCommand>> named =
        COMMANDS.stream()
            .filter(c -> args.length > 0 && c.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine parser = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    return configure(parser);
  }

  /** Gives a parser the settings that all of Troupe's have. */
  public static CommandLine configure(CommandLine parser) {
    // Do not expand @file arguments, because a vertex may have a name such as @handle.
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** Each command's class, by its name. */
  public static Map<String, Class<? extends BaseCommand>> commands() {
    return COMMANDS.stream()
        .collect(Collectors.toMap(type -> type.getAnnotation(Command.class).name(), type -> type));
  }

  private static Optional<String> suggest(CommandLine.UnmatchedArgumentException unmatched) {
    CommandLine.Model.CommandSpec spec = unmatched.getCommandLine().getCommandSpec();
    List<String> known =
        Stream.concat(spec.subcommands().keySet().stream(), spec.optionsMap().keySet().stream())
            .toList();
    return unmatched.getUnmatched().stream()
        .map(word -> SpellingSuggestions.nearest(word, known.size(), known::get))
        .filter(index -> index >= 0)
        .map(known::get)
        .findFirst();
  }

  private static int print(StandardStreams streams, String text) throws IOException {
    streams.out().write(text.getBytes(UTF_8));
    streams.out().flush();
    return ExitStatus.DONE;
  }

  private static int printVersion(StandardStreams streams) throws IOException {
    return print(
        streams,
        "troupe "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            + "\n");
  }
}
