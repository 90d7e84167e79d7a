package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Scores;
import dev.troupe.internal.MessageText;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.job.Job;
import dev.troupe.job.VertexJobs;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.ClassPathFlag;
import dev.troupe.launch.internal.flag.CodeSettingsFlag;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.TopFlag;
import dev.troupe.launch.internal.input.GraphInput;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.vertex.VertexFunction;
import dev.troupe.vertex.VertexProgram;
import dev.troupe.vertex.VertexValues;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troupe compute}: runs a user's vertex function or vertex program on a graph. */
@Command(
    name = "compute",
    description = "Run a vertex function or a vertex program of your own.",
    footer = "  troupe compute roads.csv --class-path mine.jar --class org.example.TwoHops")
public final class ComputeCommand extends GraphCommand {
  @Option(
      names = "--class",
      paramLabel = "NAME",
      required = true,
      order = 1,
      description = "The full name of a VertexFunction or a VertexProgram.")
  private String className = "";

  @Option(
      names = "--weighted",
      order = 7,
      description =
          "Read the weights; a repeated edge keeps its smallest, unless --merge is given.")
  private boolean weighted;

  @Mixin private ClassPathFlag classPath = new ClassPathFlag();
  @Mixin private CodeSettingsFlag settings = new CodeSettingsFlag();
  @Mixin private TopFlag top = new TopFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    top.check();
    Class<?> type = classPath.load(commandRun, List.of(className)).get(0);
    require(
        VertexFunction.class.isAssignableFrom(type) || VertexProgram.class.isAssignableFrom(type),
        className + " implements neither VertexFunction nor VertexProgram");
    Object code = settings.instantiate(type);
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    GraphInput input = readFlags.input(commandRun, file);
    ReadOptionValues options =
        ReadOptionValues.defaults().weights(weighted ? Weights.REQUIRE : Weights.IGNORE);
    GraphSource graph =
        code instanceof VertexProgram program
            ? input.loadIfItFits(options, onDisk -> VertexJobs.program(onDisk, program))
            : input.load(options);

    Job<? extends Scores> job =
        code instanceof VertexProgram program
            ? VertexJobs.program(graph, program)
            : VertexJobs.function((Graph) graph, (VertexFunction) code);
    Scores scores = jobRunner.runTrials(job);

    ResultWriter writer = destination.newWriter("vertex", "value");
    for (int v :
        top.isGiven()
            ? top.select(commandRun, scores)
            : IntStream.range(0, graph.vertexCount()).toArray()) {
      writer.vertex(graph, v);
      if (code instanceof VertexProgram.OfLong) {
        writer.integer(((VertexValues) scores).longOf(v));
      } else if (Double.isNaN(scores.of(v))) {
        writer.blank();
      } else {
        writer.number(scores.of(v));
      }
      writer.endRow();
    }
    writer.finish();
    commandRun.addToSummary(
        (scores instanceof VertexValues values
                ? MessageText.count(values.lastRound().number(), "round")
                : "scored")
            + " in "
            + commandRun.stats().lastTrial());
    return ExitStatus.DONE;
  }
}
