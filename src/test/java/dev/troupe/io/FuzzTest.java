package dev.troupe.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.SideFile;
import dev.troupe.io.internal.VertexTable;
import dev.troupe.io.internal.binary.PagedFile;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.SideFileLayout;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.zip.CRC32C;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs every reader on damaged copies of valid files. Each must give either a graph or a clear
 * error.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 250);
  private static final List<String> TOKENS =
      List.of(
          "\"",
          "\n",
          "\r",
          ",",
          ";",
          " ",
          "\t",
          "#",
          "%",
          "-1",
          "0",
          "2147483647",
          "2147483648",
          "99999999999999999999",
          "1e999",
          "nan",
          "[",
          "]",
          "<",
          "&#0;",
          "*Arcs",
          "é",
          "\0",
          "'");
  private static final Graph GRAPH =
      Graph.undirected()
          .edge("a", "b c", 1.5)
          .edge("b c", "7", 2)
          .edge("7", "7", 1)
          .edge("7", "d", 0)
          .vertex("e")
          .build()
          .withLabels(v -> "x")
          .withAttribute("kind", v -> v == 0 ? "" : "k" + v);

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "txt", "csv", "tsv", "graph", "mtx", "gr", "graphml", "gml", "net", "lad", "g6", "lg",
        "txt.gz", "txt.zip", "txt.bz2", "tgraph", "gexf", "json", "xlsx", "sif", "adjlist", "s6",
            "d6", "parquet"
      })
  void graphReaders(String extension) throws IOException {
    Path file = folder.resolve("g." + extension);
    Graphs.write(GRAPH, file);
    fuzz(Files.readAllBytes(file), bytes -> load("g." + extension, bytes));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c\na,0,1.5,0\nb,1.5,NA,2\nc,0,2,\n",
        "0 1 0 0\n1 0 2 0\n0 2 0 1\n0 0 1 0\n",
        "Log\nday;Case;Contact;min;Type\n2026-03-01;a;b;1,5;Directed\n2026-03-02;b;c;2;Mutual\n",
        "#node1\tnode2\tx\n#a\t#b\t1\n#b\t#c\t2\n",
        "a b {'weight': 2, 'k': [1, 'x']}\nb c {}\n",
        "0,0,1,2,3,3,4,4\n1,2,2,3,4,0,1,2\n",
        "case_id,sex,infected_by\n1,m,\n2,f,1\n3,,1\n",
        "name,interaction\na (pp) b,pp\nb (pp) c,pp\n",
        "*Vertices 3 1\n1 \"a\"\n*Matrix :1\n1 2\n*Arcs\n2: 1 2\n*Vector v\n*Vertices 3\n1\n"
      })
  void tablesOfEveryLayout(String text) {
    fuzz(text.getBytes(UTF_8), bytes -> load("g.txt", bytes));
  }

  /**
   * Changes the XML inside a valid archive, so that the checksums do not catch the damage first.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "xl/styles.xml",
        "xl/_rels/workbook.xml.rels",
        "xl/worksheets/sheet1.xml",
        "xl/sharedStrings.xml",
        "xl/workbook.xml"
      })
  void partsOfAWorkbook(String part) throws IOException {
    Path file = folder.resolve("g.xlsx");
    Graphs.write(GRAPH, file);
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), zip.readAllBytes());
      }
    }
    fuzz(
        parts.get(part),
        bytes -> {
          ByteArrayOutputStream workbook = new ByteArrayOutputStream();
          try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            for (Map.Entry<String, byte[]> each : parts.entrySet()) {
              zip.putNextEntry(new ZipEntry(each.getKey()));
              zip.write(each.getKey().equals(part) ? bytes : each.getValue());
            }
          }
          load("g.xlsx", workbook.toByteArray());
        });
  }

  private void load(String name, byte[] bytes) {
    GraphTexts.load(
        name,
        bytes,
        ReadOptions.defaults()
            .weights(List.of(Weights.values()).get(random.nextInt(4)))
            .largestComponent(random.nextBoolean())
            .bipartite(random.nextInt(10) == 0));
  }

  @Test
  void vertexTables() {
    Path table = folder.resolve("g.csv");
    fuzz(
        "Staff\nage;id;role\n31;a;nurse\n;\"b c\";\n5;7;x\n".getBytes(UTF_8),
        bytes -> {
          Files.write(table, bytes);
          try {
            VertexTable.join(
                ReadOptionValues.defaults().vertexTable(table), GRAPH, new Diagnostics());
          } catch (BadInputException e) {
            throw new BadInputException(e.getMessage().replace(folder + File.separator, ""), e);
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void sideFiles(SideFileLayout.Kind kind) {
    fuzz(
        "vertex,label\na,7\n\"b c\",7\n7,d\nd,d\ne,a\n".getBytes(UTF_8),
        bytes ->
            new SideFile(
                    input(bytes),
                    Optional.empty(),
                    GRAPH,
                    new SideFileLayout.Request(kind, List.of(), "--flag"),
                    warning -> {})
                .forEachRow(row -> row.text(row.vertex(0) % kind.width())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "version-1/words.weighted.sampg.index",
        "version-2/words.weighted.contraction.index"
      })
  void indexFiles(String name) throws IOException {
    fuzz(
        Files.readAllBytes(Path.of("test/resources/stored", name)),
        bytes -> IndexFile.read(input(bytes)));
  }

  @FunctionalInterface
  private interface FileReader {
    void read(byte[] bytes) throws IOException;
  }

  private void fuzz(byte[] valid, FileReader reader) {
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes =
          PagedFile.isPaged(valid) && round % 2 == 0
              ? mutatedWithValidChecksums(valid)
              : mutated(valid);
      try {
        reader.read(bytes);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith("g.");
        refused++;
      } catch (IOException | RuntimeException | Error e) {
        throw new AssertionError("on " + HexFormat.of().formatHex(bytes), e);
      }
    }
    assertThat(refused).isPositive();
  }

  private byte[] mutated(byte[] valid) {
    StringBuilder text = new StringBuilder(new String(valid, ISO_8859_1));
    for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + random.nextInt(8));
      switch (random.nextInt(5)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
        case 3 ->
            text.replace(
                at, Math.min(text.length(), at + 1), Character.toString(random.nextInt(256)));
        default -> text.replace(at, end, TOKENS.get(random.nextInt(TOKENS.size())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  /**
   * Changes one byte of a section and recomputes the checksums, so that the checks on the content
   * are reached. Each section must fit in one page.
   */
  private byte[] mutatedWithValidChecksums(byte[] valid) {
    byte[] bytes = valid.clone();
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int trailer = bytes.length - 16;
    int directory = trailer - file.getInt(trailer);
    bytes[random.nextInt(16, directory)] =
        (byte) (random.nextBoolean() ? random.nextInt(8) : random.nextInt());
    for (int at = directory; at < trailer; at += 20) {
      int length = (int) file.getLong(at + 12);
      if (length > 0) {
        CRC32C page = new CRC32C();
        page.update(bytes, (int) file.getLong(at + 4), length);
        file.putInt(at + 20, (int) page.getValue());
        at += 4;
      }
    }
    CRC32C whole = new CRC32C();
    whole.update(bytes, 0, 16);
    whole.update(bytes, directory, trailer - directory);
    file.putInt(trailer + 4, (int) whole.getValue());
    return bytes;
  }

  private static UnpackedInput input(byte[] bytes) throws IOException {
    return UnpackedInput.open(new ByteArrayInputStream(bytes), "g.file", (done, total) -> {});
  }
}
