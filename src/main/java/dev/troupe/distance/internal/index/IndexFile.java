package dev.troupe.distance.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.bitparallel.BitParallelSets;
import dev.troupe.distance.internal.bitparallel.MappedRootDistances;
import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Heap;
import dev.troupe.io.internal.binary.FileKind;
import dev.troupe.io.internal.binary.MappedSection;
import dev.troupe.io.internal.binary.NameSections;
import dev.troupe.io.internal.binary.PagedFile;
import dev.troupe.io.internal.binary.PagedWriter;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes and reads an index as a paged file, whose arrays are loaded or mapped without conversion.
 * {@code docs/stored-files.md} gives the layout.
 */
public final class IndexFile {
  private static final int SHAPE = 1;
  private static final int ORDER = 2;
  private static final int ARC_OFFSETS = 10;
  private static final int ARC_TARGETS = 11;
  private static final int ARC_LENGTHS = 12;

  private static final int BIT_HEADS = 50;
  private static final int BIT_SETS = 51;
  private static final int REMOTE_HOPS = 52;

  private IndexFile() {}

  public static void write(DistanceIndex distances, OutputStream stream) throws IOException {
    HubLabelIndex index = (HubLabelIndex) distances;
    PagedWriter out = new PagedWriter(stream, FileKind.INDEX);
    if (index.isMapped()) {
      for (MappedSection section : index.mappedSections) {
        section.writeTo(out);
      }
    } else {
      writeFromHeap(index, out);
    }
    out.finish();
  }

  private static void writeFromHeap(HubLabelIndex index, PagedWriter out) throws IOException {
    ArcLengths arcs = index.arcs.loaded();
    BitParallelLabels bitParallel = (BitParallelLabels) index.bitParallel;
    LabelPacking packing =
        index.labels instanceof SortedListLabels lists ? lists.packing() : new LabelPacking(1, 0);
    out.section(SHAPE)
        .put(
            new int[] {
              index.vertexCount(),
              packing.intsPerEntry(),
              packing.shift(),
              bitParallel.roots(),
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
    LabelSections.write(index.labels, out);
    out.section(BIT_HEADS).put(bitParallel.distancesAndDigests());
    out.section(BIT_SETS);
    for (long[] page : bitParallel.sets().pages()) {
      out.put(page);
    }
    if (bitParallel.remoteHops().length > 0) {
      out.section(REMOTE_HOPS).put(bitParallel.remoteHops());
    }
  }

  /** Whether a file that begins with these bytes claims to be an index. */
  public static boolean isIndex(byte[] head) {
    return FileKind.INDEX.isClaimedBy(head);
  }

  /**
   * Loads an index if that takes at most half of the heap, and maps it otherwise. Closes the input.
   */
  public static HubLabelIndex read(UnpackedInput input) throws IOException {
    return read(input, Long.MAX_VALUE);
  }

  /** Like {@link #read(UnpackedInput)}, but also maps any file of more than this many bytes. */
  public static HubLabelIndex read(UnpackedInput input, long mostLoadedBytes) throws IOException {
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
      int roots = shape[3];
      long words = file.length(BIT_SETS, Long.BYTES);
      file.require(
          roots >= 0
              && roots % 8 == 0
              && words == 2L * roots * n
              && file.length(BIT_HEADS, Long.BYTES) == words / 8
              && (!file.has(REMOTE_HOPS) || file.length(REMOTE_HOPS, Integer.BYTES) == n),
          "wrong bit-parallel labels");

      HubLabelIndex.Header header =
          new HubLabelIndex.Header(
              NameSections.read(file, n),
              new LengthScale(shape[4], shape[5] != 0),
              order.orElseThrow());
      return file.size() <= Math.min(mostLoadedBytes, Heap.maxBytes() / 2)
          ? load(file, header, packing, roots)
          : map(file, header, packing, roots);
    }
  }

  private static HubLabelIndex load(
      PagedFile file, HubLabelIndex.Header header, LabelPacking packing, int roots)
      throws IOException {
    int n = header.names().vertexCount();
    int[] offsets = NameSections.toRelativeOffsets(file, file.longs(ARC_OFFSETS, 0, n + 1));
    Adjacency arcs = new Adjacency(offsets, file.ints(ARC_TARGETS, 0, offsets[n]), null);
    file.require(
        Arrays.stream(arcs.targets()).allMatch(target -> target >= 0 && target < n), "wrong arcs");
    long[] lengths = file.has(ARC_LENGTHS) ? file.longs(ARC_LENGTHS, 0, arcs.arcCount()) : null;
    return new HubLabelIndex(
        header,
        new IndexArcs.InHeap(new ArcLengths(arcs, lengths)),
        LabelSections.read(file, n, packing),
        new BitParallelLabels(
            roots,
            file.longs(BIT_HEADS),
            BitParallelSets.of(roots, n, (start, length) -> file.longs(BIT_SETS, start, length)),
            file.has(REMOTE_HOPS) ? file.ints(REMOTE_HOPS, 0, n) : new int[0]),
        List.of());
  }

  private static HubLabelIndex map(
      PagedFile file, HubLabelIndex.Header header, LabelPacking packing, int roots)
      throws IOException {
    int n = header.names().vertexCount();
    List<MappedSection> sections = new ArrayList<>();
    for (int section : file.sections()) {
      sections.add(file.map(section));
    }
    return new HubLabelIndex(
        header,
        new IndexArcs.Mapped(
            n,
            file.map(ARC_OFFSETS),
            file.map(ARC_TARGETS),
            file.has(ARC_LENGTHS) ? file.map(ARC_LENGTHS) : null),
        LabelSections.map(file, n, packing),
        roots == 0 || n == 0
            ? BitParallelLabels.NONE
            : new MappedRootDistances(
                roots,
                n,
                file.map(BIT_HEADS),
                file.map(BIT_SETS),
                file.has(REMOTE_HOPS) ? file.map(REMOTE_HOPS) : null),
        sections);
  }
}
