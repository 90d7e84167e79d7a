package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.io.internal.GraphSummary;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.flag.RandomSeedFlag;
import dev.troupe.launch.internal.flag.SaveFlags;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code troupe generate}: writes a graph from one of the random or regular models. */
@Command(
    name = "generate",
    description = {
      "Make a random or regular graph.",
      "",
      "The models and their flags:",
      "  kronecker        --scale [--edge-factor]",
      "  gnm              --vertices --edges [--connected]",
      "  regular          --vertices --degree",
      "  newman-watts     --vertices --degree --probability",
      "  barabasi-albert  --vertices --attach",
      "  holme-kim        --vertices --attach --probability",
      "  grid             --rows --columns",
      "  complete         --vertices"
    },
    footer = "  troupe generate kronecker --scale 18 -o k.tgraph")
public final class GenerateCommand extends BaseCommand {
  enum Model {
    KRONECKER("--scale", "--edge-factor"),
    GNM("--vertices --edges", "--connected"),
    REGULAR("--vertices --degree", ""),
    NEWMAN_WATTS("--vertices --degree --probability", ""),
    BARABASI_ALBERT("--vertices --attach", ""),
    HOLME_KIM("--vertices --attach --probability", ""),
    GRID("--rows --columns", ""),
    COMPLETE("--vertices", "");

    final String required;
    final String optional;

    Model(String required, String optional) {
      this.required = required;
      this.optional = optional;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * The flags whose {@code order} is at most this are parameters of a model. The others apply to
   * all models.
   */
  private static final int MODEL_FLAGS = 10;

  @Spec private CommandLine.Model.CommandSpec spec;

  @Parameters(paramLabel = "MODEL", description = "One of the models above.")
  private Model model;

  @Option(
      names = {"-n", "--vertices"},
      paramLabel = "N",
      order = 1,
      description = "The number of vertices.")
  private int vertices;

  @Option(
      names = {"-m", "--edges"},
      paramLabel = "M",
      order = 2,
      description = "The number of edges.")
  private long edges;

  @Option(names = "--connected", order = 3, description = "Begin with a random spanning tree.")
  private boolean connected;

  @Option(names = "--scale", paramLabel = "S", order = 4, description = "Make 2^S vertices.")
  private int scale;

  @Option(
      names = "--edge-factor",
      paramLabel = "F",
      order = 5,
      description = "Edges drawn per vertex (default: ${DEFAULT-VALUE}).")
  private int edgeFactor = 16;

  @Option(
      names = {"-k", "--degree"},
      paramLabel = "K",
      order = 6,
      description = "Every vertex's degree, or its degree on the ring.")
  private int degree;

  @Option(
      names = "--attach",
      paramLabel = "K",
      order = 7,
      description = "The edges that each new vertex brings.")
  private int attach;

  @Option(
      names = {"-p", "--probability"},
      paramLabel = "P",
      order = 8,
      description = "The chance of a shortcut, or of closing a triangle.")
  private double probability;

  @Option(names = "--rows", paramLabel = "R", order = 9, description = "The grid's height.")
  private int rows;

  @Option(
      names = "--columns",
      paramLabel = "C",
      order = MODEL_FLAGS,
      description = "The grid's width.")
  private int columns;

  @Option(names = "--shuffle", order = 11, description = "Rename the vertices at random.")
  private boolean shuffle;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      order = 19,
      description = "The file to write; its extension picks the format.")
  private String file = "";

  @Mixin private RandomSeedFlag seed = new RandomSeedFlag();
  @Mixin private SaveFlags saveFlags = new SaveFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    checkFlags();
    SaveFlags.Target target = saveFlags.open(commandRun, file);
    commandRun.beginPhase("generating");
    Graph graph = shuffle ? Generators.shuffle(generate(), seed.value) : generate();
    Summaries.graph(commandRun, model.toString(), GraphSummary.of(graph, "seed " + seed.value));
    target.save(graph);
    return ExitStatus.DONE;
  }

  private void checkFlags() {
    for (CommandLine.Model.OptionSpec option : spec.options()) {
      String flag = option.longestName();
      boolean needed = List.of(model.required.split(" ")).contains(flag);
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        require(
            needed || option.order() > MODEL_FLAGS || flag.equals(model.optional),
            model + " takes no " + flag + ", but " + model.required);
      } else {
        require(!needed, model + " needs " + model.required);
      }
    }
  }

  private Graph generate() {
    return switch (model) {
      case KRONECKER -> Generators.kronecker(scale, edgeFactor, seed.value);
      case GNM ->
          connected
              ? Generators.connectedGnm(vertices, edges, seed.value)
              : Generators.gnm(vertices, edges, seed.value);
      case REGULAR -> Generators.regular(vertices, degree, seed.value);
      case NEWMAN_WATTS -> Generators.newmanWatts(vertices, degree, probability, seed.value);
      case BARABASI_ALBERT -> Generators.barabasiAlbert(vertices, attach, seed.value);
      case HOLME_KIM -> Generators.holmeKim(vertices, attach, probability, seed.value);
      case GRID -> Generators.grid(rows, columns);
      case COMPLETE -> Generators.complete(vertices);
    };
  }
}
