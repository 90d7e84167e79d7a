package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.distance.internal.index.HubLabelIndex;
import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.graph.GraphSource;
import dev.troupe.io.internal.VertexTable;
import dev.troupe.io.internal.VertexTableFile;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.job.Components;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.frame.Frame;
import dev.troupe.launch.internal.frame.FrameVertexTable;
import dev.troupe.launch.internal.held.FileSnapshot;
import dev.troupe.launch.internal.held.GraphOrigin;
import dev.troupe.launch.internal.held.HeldGraph;
import dev.troupe.launch.internal.held.HeldInput;
import dev.troupe.launch.internal.input.GraphInput;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

/**
 * The command that only a session has: it loads a graph or an index for later commands, and prints
 * what it holds. The flags for reading stay with the graph.
 */
@Command(name = "load")
public final class LoadCommand extends GraphCommand {
  private final Consumer<HeldInput> holder;

  /** The holder gets the input as soon as there is something to release, also if loading fails. */
  public LoadCommand(Consumer<HeldInput> holder) {
    this.holder = holder;
  }

  @Override
  int run(CommandRun commandRun) throws IOException {
    OutputFlags.Destination destination = output.open(commandRun);
    if (isIndex(commandRun)) {
      require(
          !readFlags.anyGiven(),
          file + ": this is an index, so the flags for reading a graph do not apply");
      try (UnpackedInput input = commandRun.open(file)) {
        HubLabelIndex index = IndexFile.read(input);
        holder.accept(new HeldInput.Index(index, Optional.of(Path.of(file))));
        describe(destination, "index", index.vertexCount(), index.edgeCount(), index.isDirected());
      }
    } else {
      holder.accept(hold(commandRun));
      GraphSource graph =
          new ReadFlags()
              .input(commandRun, file)
              .loadIfItFits(GraphInput.WITHOUT_WEIGHTS, Components::weak);
      describe(destination, "graph", graph.vertexCount(), graph.edgeCount(), graph.isDirected());
    }
    return ExitStatus.DONE;
  }

  private boolean isIndex(CommandRun commandRun) throws IOException {
    if (commandRun.heldFrame(file).isPresent() || !Files.isRegularFile(Path.of(file))) {
      return false;
    }
    try (UnpackedInput input = commandRun.open(file)) {
      return IndexFile.isIndex(input.head());
    }
  }

  private HeldGraph hold(CommandRun commandRun) throws IOException {
    List<FileSnapshot> snapshots = new ArrayList<>();
    try {
      Optional<Frame> edges = commandRun.heldFrame(file);
      GraphOrigin origin =
          edges.isPresent()
              ? new GraphOrigin.InFrame(edges.get())
              : new GraphOrigin.InFile(snapshot(file, snapshots));
      Optional<VertexTable> table = vertexTable(commandRun, snapshots);
      ReadFlags flags = readFlags;
      return new HeldGraph(
          file,
          origin,
          defaults ->
              flags.applyWithoutVertexTable(table.map(defaults::vertexTable).orElse(defaults)),
          snapshots);
    } catch (IOException | RuntimeException e) {
      snapshots.forEach(FileSnapshot::release);
      throw e;
    }
  }

  private Optional<VertexTable> vertexTable(CommandRun commandRun, List<FileSnapshot> snapshots)
      throws IOException {
    if (readFlags.vertexTable().isEmpty()) {
      return Optional.empty();
    }
    String name = readFlags.vertexTable().get();
    Optional<Frame> frame = commandRun.heldFrame(name);
    return Optional.of(
        frame.isPresent()
            ? new FrameVertexTable(frame.get())
            : new VertexTableFile(snapshot(name, snapshots).content(), name));
  }

  private static FileSnapshot snapshot(String name, List<FileSnapshot> taken) throws IOException {
    FileSnapshot snapshot = FileSnapshot.take(name);
    taken.add(snapshot);
    return snapshot;
  }

  private static void describe(
      OutputFlags.Destination destination, String kind, int vertices, long edges, boolean directed)
      throws IOException {
    ResultWriter writer = destination.newWriter("kind", "vertices", "edges", "directed");
    writer.text(kind).integer(vertices).integer(edges).flag(directed).endRow();
    writer.finish();
  }
}
