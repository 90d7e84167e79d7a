package dev.troupe.io.internal.binary;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.io.internal.stream.TemporaryFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;

/** Edges in a temporary file, to be read back in the order written. */
final class TemporaryEdgeFile implements Closeable {
  @FunctionalInterface
  interface Reader {
    void accept(EdgeBatch batch) throws IOException;
  }

  private static final int BATCH = 1 << 12;

  private final FileChannel file;
  private final Path folder;
  private final boolean weighted;
  private final ByteBuffer buffer;

  TemporaryEdgeFile(Path folder, boolean weighted) throws IOException {
    this.file = TemporaryFiles.open(folder);
    this.folder = folder;
    this.weighted = weighted;
    buffer = ByteBuffer.allocate(BATCH * (weighted ? 16 : 8)).order(ByteOrder.nativeOrder());
  }

  void add(int source, int target, double weight) throws IOException {
    if (!buffer.hasRemaining()) {
      flush();
    }
    buffer.putInt(source).putInt(target);
    if (weighted) {
      buffer.putDouble(weight);
    }
  }

  void addAll(List<EdgeBatch> batches) throws IOException {
    for (EdgeBatch batch : batches) {
      for (int i = 0; i < batch.size(); i++) {
        add(batch.ends()[2 * i], batch.ends()[2 * i + 1], batch.weight(i));
      }
    }
  }

  void forEach(Reader reader) throws IOException {
    flush();
    for (long at = 0, size = file.size(); at < size; buffer.clear()) {
      while (buffer.hasRemaining() && at < size) {
        at += file.read(buffer, at);
      }
      EdgeBatch batch = new EdgeBatch(BATCH);
      for (buffer.flip(); buffer.hasRemaining(); ) {
        if (weighted) {
          batch.add(buffer.getInt(), buffer.getInt(), buffer.getDouble());
        } else {
          batch.add(buffer.getInt(), buffer.getInt());
        }
      }
      reader.accept(batch);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void flush() throws IOException {
    try {
      for (buffer.flip(); buffer.hasRemaining(); ) {
        file.write(buffer);
      }
    } catch (IOException e) {
      throw new IOException(folder + ": cannot write a temporary file: " + e.getMessage(), e);
    }
    buffer.clear();
  }
}
