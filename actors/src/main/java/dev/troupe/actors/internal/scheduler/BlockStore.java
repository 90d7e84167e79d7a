package dev.troupe.actors.internal.scheduler;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.RangeBlock;
import dev.troupe.graph.internal.RangeRows;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.protocol.internal.BlockManifest;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.TaskBlocks;
import dev.troupe.protocol.internal.code.CodeDescription;
import dev.troupe.protocol.internal.wire.MessageCodec;
import dev.troupe.protocol.internal.wire.PieceHasher;
import dev.troupe.protocol.internal.wire.SerializedValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The blocks that one job has published. Before a task can go to a node, a local task must have
 * hashed each of its blocks, which gives the block's manifest.
 */
public final class BlockStore {

  private static final class Block {
    final BlockManifest.Retention retention;
    final Supplier<?> value;
    final @Nullable RangeRows rows;
    @Nullable BlockManifest manifest;

    Block(BlockManifest.Retention retention, Supplier<?> value, @Nullable RangeRows rows) {
      this.retention = retention;
      this.value = value;
      this.rows = rows;
    }
  }

  private final boolean sharesMemory;
  private final LocalRanges.OfJob localRanges;
  private final PieceKeys knownKeys;
  private final Map<BlockId<?>, Block> blocks = new HashMap<>();

  /** The manifests of the blocks that each node of the job must hold whole. */
  private final Map<BlockId<?>, BlockManifest> whole = new HashMap<>();

  private final Set<BlockId<?>> beingHashed = new HashSet<>();
  private long published;

  BlockStore(boolean sharesMemory, LocalRanges.OfJob localRanges, PieceKeys knownKeys) {
    this.sharesMemory = sharesMemory;
    this.localRanges = localRanges;
    this.knownKeys = knownKeys;
  }

  public <T> BlockId<T> publish(T value) {
    return put(new Block(BlockManifest.Retention.JOB, () -> value, null));
  }

  public <T> BlockId<T> publishGraph(T value) {
    return put(new Block(BlockManifest.Retention.GRAPH, () -> value, null));
  }

  public BlockId<RangeBlock> publishRange(RangeRows rows) {
    Block block =
        new Block(
            BlockManifest.Retention.RANGE,
            sharesMemory ? () -> localRanges.read(rows) : rows::read,
            rows);
    BlockId<RangeBlock> id = put(block);
    knownKeys
        .find(rows.graph(), rows.selection())
        .ifPresent(
            piece -> block.manifest = new BlockManifest(id, block.retention, List.of(piece)));
    return id;
  }

  /** The node's session turns what is sent back into an instance. */
  public <T> BlockId<T> publishCode(T code) {
    Object sent = sharesMemory ? code : CodeDescription.of(code);
    return put(new Block(BlockManifest.Retention.JOB, () -> sent, null));
  }

  void remove(BlockId<?> id) {
    blocks.remove(id);
    whole.remove(id);
  }

  void clear() {
    blocks.clear();
    whole.clear();
    localRanges.clear();
  }

  /** Whether every block that a task needs has its manifest. */
  boolean hasHashed(Task<?> task) {
    return task.requiredBlocks().stream().allMatch(id -> block(id).manifest != null);
  }

  /**
   * The tasks that hash those blocks of a task which no other is hashing. Their results go to
   * {@link #hashed}.
   */
  List<LocalTask<BlockManifest>> beginHashing(Task<?> reader) {
    List<LocalTask<BlockManifest>> tasks = new ArrayList<>();
    for (BlockId<?> id : reader.requiredBlocks()) {
      Block block = block(id);
      if (block.manifest == null && beingHashed.add(id)) {
        tasks.add(
            workspace ->
                hash(id, block, reader, workspace.scratch(MessageCodec.class, MessageCodec::new)));
      }
    }
    return tasks;
  }

  void hashed(BlockManifest manifest) {
    beingHashed.remove(manifest.id());
    block(manifest.id()).manifest = manifest;
    if (manifest.retention() != BlockManifest.Retention.RANGE) {
      whole.put(manifest.id(), manifest);
    }
  }

  /** Takes note that the tasks from {@link #beginHashing} have been dropped. */
  void hashingStopped() {
    beingHashed.clear();
  }

  TaskBlocks neededBy(Task<?> task) {
    Map<BlockId<?>, Supplier<?>> values = new HashMap<>();
    task.requiredBlocks().forEach(id -> values.put(id, block(id).value));
    List<BlockManifest> manifests =
        task.requiredBlocks().stream()
            .distinct()
            .flatMap(id -> Stream.ofNullable(block(id).manifest))
            .toList();
    return new TaskBlocks(values, manifests, new ConcurrentHashMap<>());
  }

  /** The pieces that a node keeps in its cache for as long as the job runs there. */
  List<MemoryClaim.HeldGraph> graphPieces() {
    return piecesOf(BlockManifest.Retention.GRAPH)
        .map(piece -> new MemoryClaim.HeldGraph(piece.key(), piece.bytes()))
        .toList();
  }

  /** The size of the blocks that a node holds for this job alone. */
  long ownBytes() {
    return piecesOf(BlockManifest.Retention.JOB).mapToLong(BlockManifest.Piece::bytes).sum();
  }

  private Stream<BlockManifest.Piece> piecesOf(BlockManifest.Retention retention) {
    return whole.values().stream()
        .filter(manifest -> manifest.retention() == retention)
        .flatMap(manifest -> manifest.pieces().stream())
        .distinct();
  }

  /** This runs on a worker, so it reads only what never changes of the block. */
  private BlockManifest hash(BlockId<?> id, Block block, Task<?> reader, MessageCodec codec) {
    List<SerializedValue> pieces = codec.encodeBlock(reader, block.value.get(), block.retention);
    List<BlockManifest.Piece> described = new ArrayList<>();
    described.add(
        block.rows == null
            ? PieceHasher.describe(pieces.get(0))
            : knownKeys.findOrHash(block.rows.graph(), block.rows.selection(), pieces.get(0)));
    for (SerializedValue ofOneArray : pieces.subList(1, pieces.size())) {
      described.add(knownKeys.findOrHash(ofOneArray.arrays().get(0), "", ofOneArray));
    }
    return new BlockManifest(id, block.retention, described);
  }

  private Block block(BlockId<?> id) {
    return requireNonNull(blocks.get(id), "a block that is not published");
  }

  private <T> BlockId<T> put(Block block) {
    BlockId<T> id = new BlockId<>(published++);
    blocks.put(id, block);
    return id;
  }
}
