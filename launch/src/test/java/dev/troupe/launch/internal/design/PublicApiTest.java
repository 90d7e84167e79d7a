package dev.troupe.launch.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The public API is a promise, so it changes only on purpose and only by growing. */
class PublicApiTest {
  private static final Path RECORDED = Path.of("src/test/resources/api-baseline.txt");
  private static final Path CURRENT = Path.of("target/api-baseline.txt");

  private final List<String> current = PublicSignatures.all();

  @Test
  void nothingThatWasPromisedIsGoneOrChanged() throws IOException {
    assertThat(Files.readAllLines(RECORDED))
        .isNotEmpty()
        .filteredOn(line -> !current.contains(line))
        .as("programs may rely on these, so keep them")
        .isEmpty();
  }

  @Test
  void nothingIsPromisedByAccident() throws IOException {
    Files.write(CURRENT, current);
    List<String> recorded = Files.readAllLines(RECORDED);
    assertThat(current)
        .filteredOn(line -> !recorded.contains(line))
        .as(
            "make these internal, or promise them by copying launch/%s to launch/%s",
            CURRENT, RECORDED)
        .isEmpty();
  }

  @Test
  void noInternalTypeShows() {
    assertThat(current).noneMatch(line -> line.contains(".internal."));
  }

  @Test
  void akkaShowsOnlyInTheActorApi() {
    assertThat(current)
        .filteredOn(line -> line.contains("akka."))
        .isNotEmpty()
        .allMatch(
            line ->
                line.startsWith("dev.troupe.actors.") || line.startsWith("dev.troupe.protocol."));
  }
}
