package dev.troupe.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.Merge;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that converting by sorting on disk gives the same bytes as converting in memory. */
class GraphConverterTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"false,false,''", "true,false,''", "false,true,v", "true,true,00"})
  void sortingOnDiskGivesTheBytesOfSortingInMemory(
      boolean directed, boolean weighted, String prefix) throws IOException {
    Random random = new Random(1);
    String text =
        Stream.generate(
                () ->
                    prefix
                        + 7 * random.nextInt(900)
                        + " "
                        + 7 * random.nextInt(random.nextInt(900) + 1)
                        + (weighted ? " 0." + random.nextInt(10) : ""))
            .limit(60_000)
            .collect(Collectors.joining("\n"));

    assertSameEitherWay(text, ReadOptionValues.defaults().directed(directed).merge(Merge.SUM));
  }

  @Test
  void rowsOfBothTypesSurviveTheDisk() throws IOException {
    assertSameEitherWay(
        IntStream.range(0, 20_000)
            .mapToObj(i -> i % 97 + "," + i % 101 + (i % 3 == 0 ? ",Directed\n" : ",Undirected\n"))
            .collect(Collectors.joining("", "Source,Target,Type\n", "")),
        ReadOptionValues.defaults());
  }

  private void assertSameEitherWay(String text, ReadOptionValues options) throws IOException {
    ByteArrayOutputStream inMemory = new ByteArrayOutputStream();
    ByteArrayOutputStream onDisk = new ByteArrayOutputStream();
    GraphSummary inMemorySummary = convert(text, options, inMemory, Integer.MAX_VALUE);
    GraphSummary onDiskSummary = convert(text, options, onDisk, 9000);

    assertThat(onDisk.toByteArray()).isEqualTo(inMemory.toByteArray());
    assertThat(onDiskSummary.headline()).isEqualTo(inMemorySummary.headline());
    assertThat(onDiskSummary.notes())
        .containsAll(inMemorySummary.notes())
        .anyMatch(note -> note.contains("on disk"));
    assertThat(folder).isEmptyDirectory();
  }

  private GraphSummary convert(
      String text, ReadOptionValues options, OutputStream out, long mostEdges) throws IOException {
    UnpackedInput input =
        UnpackedInput.open(
            new ByteArrayInputStream(text.getBytes(UTF_8)), "in", options.progress());
    return new GraphConverter(
            options, WriteOptionValues.defaults(), out, folder.resolve("g.tgraph").toString())
        .convert(input, mostEdges);
  }
}
