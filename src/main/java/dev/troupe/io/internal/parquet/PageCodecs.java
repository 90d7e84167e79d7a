package dev.troupe.io.internal.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/**
 * Compresses Parquet's pages in plain Java. The library's own codecs need native code or Hadoop.
 */
final class PageCodecs implements CompressionCodecFactory {
  /** None of the codecs packs more than this many bytes into one. */
  private static final long HIGHEST_RATIO = 1 << 16;

  private record Unpacker(CompressionCodecName codec) implements BytesInputDecompressor {
    @Override
    public BytesInput decompress(BytesInput page, int size) throws IOException {
      byte[] packed = page.toInputStream().readAllBytes();
      if (size > HIGHEST_RATIO * packed.length) {
        throw new IOException("a page has a wrong size");
      }
      byte[] plain =
          switch (codec) {
            case UNCOMPRESSED -> packed;
            case GZIP -> new GZIPInputStream(new ByteArrayInputStream(packed)).readNBytes(size);
            case SNAPPY -> unpack(new SnappyDecompressor(), packed, size);
            case ZSTD -> unpack(new ZstdDecompressor(), packed, size);
            default -> unpack(new Lz4Decompressor(), packed, size);
          };
      return BytesInput.from(plain);
    }

    @Override
    public void decompress(ByteBuffer page, int packedSize, ByteBuffer into, int size)
        throws IOException {
      BytesInput plain = decompress(BytesInput.from(page.slice().limit(packedSize)), size);
      into.put(plain.toInputStream().readAllBytes());
    }

    @Override
    public void release() {}

    private static byte[] unpack(Decompressor decompressor, byte[] packed, int size)
        throws IOException {
      byte[] plain = new byte[size];
      if (size > 0 && decompressor.decompress(packed, 0, packed.length, plain, 0, size) != size) {
        throw new IOException("a page has a wrong size");
      }
      return plain;
    }
  }

  private record SnappyPacker(SnappyCompressor compressor) implements BytesInputCompressor {
    @Override
    public BytesInput compress(BytesInput page) throws IOException {
      byte[] plain = page.toInputStream().readAllBytes();
      byte[] packed = new byte[compressor.maxCompressedLength(plain.length)];
      return BytesInput.from(
          packed, 0, compressor.compress(plain, 0, plain.length, packed, 0, packed.length));
    }

    @Override
    public CompressionCodecName getCodecName() {
      return CompressionCodecName.SNAPPY;
    }

    @Override
    public void release() {}
  }

  static boolean canRead(CompressionCodecName codec) {
    return Set.of(
            CompressionCodecName.UNCOMPRESSED,
            CompressionCodecName.GZIP,
            CompressionCodecName.SNAPPY,
            CompressionCodecName.ZSTD,
            CompressionCodecName.LZ4_RAW)
        .contains(codec);
  }

  /** Pages are always written with Snappy. */
  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    return new SnappyPacker(new SnappyCompressor());
  }

  /** The codec must be one that this {@linkplain #canRead can read}. */
  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new Unpacker(codec);
  }

  @Override
  public void release() {}
}
