package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.distance.DistanceIndex;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The times of our distance queries and a peer's. A peer times its queries at the end of its build.
 * Ours are timed right after that, because the speed of memory can change within a minute.
 */
final class QueryTimes {
  private final Path index;
  private final DoubleArrayList ours = new DoubleArrayList();
  private final DoubleArrayList oursInOneCall = new DoubleArrayList();
  private final DoubleArrayList theirs = new DoubleArrayList();

  QueryTimes(Path index) {
    this.index = index;
  }

  /** Notes the time that the peer has just reported, and measures ours after a pass to warm up. */
  void addRound(double peerMicros) throws IOException {
    DistanceIndex opened = DistanceIndex.open(index);
    IndexSuite.queryMicros(opened);
    ours.add(IndexSuite.queryMicros(opened));
    IndexSuite.batchMicros(opened);
    oursInOneCall.add(IndexSuite.batchMicros(opened));
    theirs.add(peerMicros);
  }

  void report(BenchContext bench, String graph) throws Exception {
    bench.compare(
        "query in microseconds, " + graph,
        ours.iterator()::nextDouble,
        theirs.iterator()::nextDouble);
    bench.compare(
        "  a million in one call",
        oursInOneCall.iterator()::nextDouble,
        theirs.iterator()::nextDouble);
  }
}
