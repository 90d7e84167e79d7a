package dev.troupe.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests reading graphs from zip and gzip files, including ones that must be rejected. */
class ArchiveTest {
  private static final int FLAGS_AT = 6;
  private static final int METHOD_AT = 8;

  @Test
  void aReadMeIsPassedOverButASecondGraphIsNot() throws IOException {
    LoadedGraph loaded = load(zip("readme.html", "meta.wood", "g.txt"));

    assertThat(GraphTexts.edges(loaded)).isEqualTo("1-2");
    assertThat(loaded.notes())
        .anyMatch(note -> note.contains("\"readme.html\" and \"meta.wood\" passed over"));
    assertThatThrownBy(() -> load(zip("g.txt", "h.txt"))).hasMessageContainingAll("g.txt", "h.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"licensees.csv", "citing.csv", "meta.txt", "readme_links.tsv"})
  void aNameThatOnlyResemblesAReadMeIsData(String name) throws IOException {
    assertThat(GraphTexts.edges(load(zip(name, "README.txt")))).isEqualTo("1-2");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 14, 93, 95, 77})
  void anUnknownZipMethodIsNamed(int method) throws IOException {
    byte[] bytes = zip("g.txt");
    bytes[METHOD_AT] = (byte) method;

    assertThatThrownBy(() -> load(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is packed with");
  }

  @Test
  void anEncryptedZipIsNamed() throws IOException {
    byte[] bytes = zip("g.txt");
    bytes[FLAGS_AT] |= 1;

    assertThatThrownBy(() -> load(bytes)).hasMessageContaining("encrypted");
  }

  @Test
  void zerosMayFollowGzipButNothingElse() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : List.of("1 2\n", "2 3\n")) {
      try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
        gzip.write(member.getBytes(UTF_8));
      }
    }
    bytes.write(new byte[700]);
    assertThat(GraphTexts.edges(load(bytes.toByteArray()))).isEqualTo("1-2 2-3");

    bytes.write("3 4\n".getBytes(UTF_8));
    assertThatThrownBy(() -> load(bytes.toByteArray())).hasMessageContaining("damaged");
  }

  private static LoadedGraph load(byte[] bytes) {
    return GraphTexts.load("a", bytes, ReadOptions.defaults());
  }

  private static byte[] zip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String member : members) {
        zip.putNextEntry(new ZipEntry(member));
        zip.write("1 2\n".getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
