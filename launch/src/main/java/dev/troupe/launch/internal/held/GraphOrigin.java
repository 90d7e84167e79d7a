package dev.troupe.launch.internal.held;

import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.GraphLoader;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.launch.internal.frame.Frame;
import dev.troupe.launch.internal.frame.FrameEdges;
import java.io.IOException;

/** What a held graph is parsed from. */
public sealed interface GraphOrigin {
  record InFile(FileSnapshot snapshot) implements GraphOrigin {
    @Override
    public GraphLoader parse(ReadOptionValues options, ReadOptions.ProgressListener progress)
        throws IOException {
      return GraphLoader.parse(snapshot.open(progress), options);
    }
  }

  record InFrame(Frame frame) implements GraphOrigin {
    @Override
    public GraphLoader parse(ReadOptionValues options, ReadOptions.ProgressListener progress) {
      return FrameEdges.parse(frame, options);
    }
  }

  GraphLoader parse(ReadOptionValues options, ReadOptions.ProgressListener progress)
      throws IOException;
}
