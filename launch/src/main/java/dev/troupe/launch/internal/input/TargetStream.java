package dev.troupe.launch.internal.input;

import dev.troupe.internal.DaemonThreads;
import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Rng;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.GraphSequence;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.StatedDirection;
import dev.troupe.launch.internal.CommandRun;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of a file that holds several, in chunks. The next chunk is read while one is searched.
 * If they are needed again, they are kept in memory while they are few, and else read anew.
 */
public final class TargetStream {

  /** The vertices and edges of a chunk. */
  private static final int CHUNK_SIZE = 1 << 17;

  /** What a chunk of the smallest graphs takes, whose objects outweigh their arrays. */
  private static final long CHUNK_BYTES = 64L * CHUNK_SIZE;

  private static final int PARTS_OF_HEAP = 4;

  private final CommandRun commandRun;
  private final String file;
  private final ReadOptionValues options;
  private final StatedDirection direction;
  private final List<List<GraphSequence.Named>> kept = new ArrayList<>();
  private final LongSet nameHashes = new LongOpenHashSet();
  private @Nullable GraphSequence unread;
  private boolean allKept;
  private boolean hasRepeatedName;
  private long graphs;
  private long vertices;
  private long edges;

  TargetStream(
      CommandRun commandRun,
      String file,
      ReadOptionValues options,
      GraphSequence opened,
      StatedDirection direction) {
    this.commandRun = commandRun;
    this.file = file;
    this.options = options;
    this.direction = direction;
    unread = opened;
  }

  /** Goes through all the graphs. {@code again} says whether they will be needed once more. */
  public void forEachChunk(boolean again, Consumer<List<GraphSequence.Named>> visitor)
      throws IOException {
    GraphSequence first = unread;
    unread = null;
    if (first != null) {
      allKept = again;
      read(
          first,
          chunk -> {
            keepAndCount(chunk);
            visitor.accept(chunk);
          });
      summarize(first);
    } else if (allKept) {
      kept.forEach(visitor);
    } else {
      try (GraphSequence reopened = GraphSequence.open(commandRun.open(file), options)) {
        read(reopened, visitor);
      }
    }
  }

  private void read(GraphSequence sequence, Consumer<List<GraphSequence.Named>> visitor) {
    List<GraphSequence.Named> chunk = nextChunk(sequence);
    while (!chunk.isEmpty()) {
      CompletableFuture<List<GraphSequence.Named>> next =
          CompletableFuture.supplyAsync(() -> nextChunk(sequence), DaemonThreads::run);
      visitor.accept(chunk);
      commandRun.beginPhase("reading");
      chunk = next.join();
    }
  }

  private List<GraphSequence.Named> nextChunk(GraphSequence sequence) {
    try {
      return sequence.next(CHUNK_SIZE, direction.directed());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void keepAndCount(List<GraphSequence.Named> chunk) {
    for (GraphSequence.Named target : chunk) {
      graphs++;
      checkNameIsNew(target.name());
      vertices += target.graph().vertexCount();
      edges += target.graph().edgeCount();
    }
    boolean fits =
        (graphs + vertices + edges) / CHUNK_SIZE * CHUNK_BYTES < Heap.maxBytes() / PARTS_OF_HEAP;
    allKept &= fits || file.equals("-") || !Files.isRegularFile(Path.of(file));
    if (allKept) {
      kept.add(chunk);
    } else {
      kept.clear();
    }
  }

  private void checkNameIsNew(String name) {
    long hash = name.chars().asLongStream().reduce(0, (sum, letter) -> Rng.mix(sum + letter));
    if (!hasRepeatedName && !nameHashes.add(hash)) {
      hasRepeatedName = true;
      commandRun.warn(
          "%s: several graphs are named %s, so their rows cannot be told apart; give each its own name after \"t #\""
              .formatted(CommandRun.nameOfInput(file), MessageText.quote(name)));
    }
  }

  private void summarize(GraphSequence sequence) {
    commandRun.stats().put("targets", graphs);
    commandRun.stats().put("vertices", vertices);
    commandRun.stats().put("edges", edges);
    commandRun.addToSummary(
        "%s: %s with %s and %s (%s)"
            .formatted(
                CommandRun.nameOfInput(file),
                MessageText.count(graphs, "graph"),
                MessageText.vertices(vertices),
                MessageText.count(
                    edges, direction.directed() ? "directed edge" : "undirected edge"),
                direction.reason()));
    Diagnostics diagnostics = sequence.first().diagnostics();
    diagnostics.noteDropped(file, sequence.mergedEdges());
    diagnostics.notes().forEach(note -> commandRun.addToSummary("  " + note));
    diagnostics.warnings().forEach(commandRun::warn);
  }
}
