package dev.troupe.distance.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.bitparallel.BitParallelSets;
import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.io.internal.binary.FileKind;
import dev.troupe.io.internal.binary.NameSections;
import dev.troupe.io.internal.binary.PagedFile;
import dev.troupe.io.internal.binary.PagedWriter;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes and reads an index as a paged file, whose arrays are loaded without conversion. {@code
 * docs/distances.md} gives the layout.
 */
public final class IndexFile {
  private static final int SHAPE = 1;
  private static final int ORDER = 2;
  private static final int ARC_OFFSETS = 10;
  private static final int ARC_TARGETS = 11;
  private static final int ARC_LENGTHS = 12;
  private static final int IN_LABELS = 30;
  private static final int OUT_LABELS = 40;
  private static final int BIT_HEADS = 50;
  private static final int BIT_SETS = 51;

  private IndexFile() {}

  public static void write(DistanceIndex distances, OutputStream stream) throws IOException {
    HubLabelIndex index = (HubLabelIndex) distances;
    ArcLengths arcs = index.graph.arcs();
    PagedWriter out = new PagedWriter(stream, FileKind.INDEX);
    out.section(SHAPE)
        .put(
            new int[] {
              index.vertexCount(),
              index.packing.intsPerEntry(),
              index.packing.shift(),
              index.bitParallel.roots(),
              index.graph.scale().decimals(),
              index.isRounded() ? 1 : 0
            });
    out.section(ORDER).put(index.order().toString().getBytes(UTF_8));
    NameSections.write(index.names(), out);
    out.section(ARC_OFFSETS).putAsLongs(arcs.arcs().offsets());
    out.section(ARC_TARGETS).put(arcs.arcs().targets());
    if (arcs.lengths() != null) {
      out.section(ARC_LENGTHS).put(arcs.lengths());
    }
    write(index.in, IN_LABELS, out);
    if (index.isDirected()) {
      write(index.out, OUT_LABELS, out);
    }
    out.section(BIT_HEADS).put(index.bitParallel.distancesAndDigests());
    out.section(BIT_SETS);
    for (long[] page : index.bitParallel.sets().pages()) {
      out.put(page);
    }
    out.finish();
  }

  /** Closes the input. */
  public static DistanceIndex read(UnpackedInput input) throws IOException {
    try (input;
        PagedFile file = PagedFile.open(input, FileKind.INDEX)) {
      int[] shape = file.ints(SHAPE, 0, 6);
      int n = shape[0];
      LabelPacking packing = new LabelPacking(shape[1], shape[2]);
      String orderName = new String(file.bytes(ORDER), UTF_8);
      Optional<HubOrder> order =
          Stream.of(HubOrder.values())
              .filter(known -> known.toString().equals(orderName))
              .findFirst();
      file.require(
          n >= 0
              && n <= GraphLimits.VERTICES
              && packing.intsPerEntry() >= 1
              && packing.intsPerEntry() <= 3
              && Math.abs(shape[4]) < 400
              && order.isPresent(),
          "wrong shape");
      int[] offsets = NameSections.toRelativeOffsets(file, file.longs(ARC_OFFSETS, 0, n + 1));
      Adjacency arcs = new Adjacency(offsets, file.ints(ARC_TARGETS, 0, offsets[n]), null);
      file.require(
          Arrays.stream(arcs.targets()).allMatch(target -> target >= 0 && target < n),
          "wrong arcs");
      ArcLengths metric =
          new ArcLengths(
              arcs, file.has(ARC_LENGTHS) ? file.longs(ARC_LENGTHS, 0, arcs.arcCount()) : null);
      FinishedLabels in = read(file, IN_LABELS, n, packing);
      return new HubLabelIndex(
          new HubLabelIndex.IndexedGraph(
              NameSections.read(file, n),
              metric,
              new LengthScale(shape[4], shape[5] != 0),
              order.orElseThrow()),
          packing,
          file.has(OUT_LABELS) ? List.of(in, read(file, OUT_LABELS, n, packing)) : List.of(in),
          readBits(file, shape[3], n));
    }
  }

  private static BitParallelLabels readBits(PagedFile file, int roots, int n) throws IOException {
    long[] heads = file.longs(BIT_HEADS);
    long words = file.length(BIT_SETS, Long.BYTES);
    file.require(
        roots >= 0 && roots % 8 == 0 && words == 2L * roots * n && heads.length == words / 8,
        "wrong bit-parallel labels");
    return new BitParallelLabels(
        roots,
        heads,
        BitParallelSets.of(roots, n, (start, length) -> file.longs(BIT_SETS, start, length)));
  }

  private static void write(FinishedLabels table, int section, PagedWriter out) throws IOException {
    out.section(section).put(table.offsets());
    out.section(section + 1);
    for (int[] page : table.pages()) {
      out.put(page);
    }
  }

  private static FinishedLabels read(PagedFile file, int section, int n, LabelPacking packing)
      throws IOException {
    long[] offsets = file.longs(section, 0, n + 1);
    file.require(
        IntStream.range(0, n)
            .mapToLong(v -> offsets[v + 1] - offsets[v])
            .allMatch(
                size ->
                    size > 0
                        && size <= GraphLimits.ARCS
                        && (size - 1) % packing.intsPerEntry() == 0),
        "wrong label offsets");
    FinishedLabels table =
        FinishedLabels.of(
            offsets, (start, length, from, to) -> file.ints(section + 1, start, length));
    file.require(
        IntStream.range(0, n)
            .allMatch(v -> table.page(v)[table.start(v)] == offsets[v + 1] - offsets[v]),
        "wrong label sizes");
    return table;
  }
}
