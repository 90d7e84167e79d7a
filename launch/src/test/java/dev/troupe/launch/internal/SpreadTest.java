package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class SpreadTest extends CommandTest {
  @Test
  void spreadTakesItsFlags() throws IOException {
    assertThat(run("spread - --directed --beta 1", "a b/b c").lines())
        .containsExactly("vertex,outbreak", "a,3", "b,2", "c,1");
    String mill = "spread " + HARBOUR + " --vertices - ";
    assertThat(run(mill + "--runs 1", "Mill").lines().get(1)).matches("Mill,\\d+");
    assertThat(run(mill + "--workers 1", "Mill").lines())
        .hasSize(2)
        .isEqualTo(run(mill + "--workers 3", "Mill").lines())
        .isNotEqualTo(run(mill + "--random-seed 2", "Mill").lines());
    run("spread - --beta 2", "a b").failsWith(2, "from 0 to 1");
  }

  @Test
  void theImmuneStopAnOutbreakAndGetNoRow() throws IOException {
    write("immune", "c");

    assertThat(run("spread - --beta 1 --immune ~immune --top 4", "a b/b c/c d/d e/e f").lines())
        .containsExactly("vertex,outbreak", "d,3", "e,3", "f,3", "a,2");
    run("spread - --immune ~immune", "a b").failsWith(2, "immune:1:", "\"c\"");
  }

  @Test
  void aRankingCanBeMadeImmuneAsItIs() throws IOException {
    write("g", "hub a/hub b/hub c");
    run("rank ~g --by degree,core --top 1 -o ~top.csv").lines();

    assertThat(run("spread ~g --beta 1 --immune ~top.csv").lines())
        .containsExactly("vertex,outbreak", "a,1", "b,1", "c,1");
  }

  @Test
  void aReportThatIsNamedAsAnotherKindOfFileGetsAWarning() {
    assertThat(run("report - -o ~page.pdf", "a b").err()).contains("the report is a web page");
    assertThat(run("report - -o ~page.HTM", "a b").err()).doesNotContain("web page");
  }

  @Test
  void aReportIsCompressedIfItsNameSaysSo() throws IOException {
    assertThat(run("report - -o ~page.html.gz", "a b").err()).doesNotContain("web page");

    try (InputStream page =
        new GZIPInputStream(Files.newInputStream(folder.resolve("page.html.gz")))) {
      assertThat(page).asString(UTF_8).contains("</html>");
    }
  }

  /** Without weights, the default on a star of five leaves is 1.5 · 10 / (30 − 10). */
  @Test
  void aDefaultBetaThatWouldReadAsOneIsGivenForASmallerWeight() {
    String star = "hub a W/hub b W/hub c W/hub d W/hub e W";
    String light = star.replace("W", "0.001");

    assertThat(run("spread - --weighted", star.replace("W", "1")).err()).contains("beta 0.7500,");
    assertThat(run("spread - --weighted --stats ~stats.json", light).err())
        .contains("beta 0.7500 per weight of 0.001,");
    assertThat(folder.resolve("stats.json")).content().contains("\"weight_of_chance\" : 0.001");
    assertThat(run("spread - --weighted --beta 1", light).err()).contains("beta 1,");
    run("report - --weighted -o ~page.html", light).lines();
    assertThat(folder.resolve("page.html")).content().contains("\"per\":\"weight of 0.001\"");
  }

  @Test
  void weightsBeyondTheRangeOfTheArithmeticAreRefused() {
    run("spread - --weighted", "hub a W/hub b W/hub c W/hub d W/hub e W".replace("W", "1e-320"))
        .failsWith(2, "too close to zero");
    run("spread - --weighted", "a b 1/b c 1e308/b c 1e308")
        .failsWith(2, "edge from \"b\" to \"c\"");
  }

  @Test
  void aFlagThatCannotApplyIsNotPassedOverInSilence() {
    assertThat(run("rank " + HARBOUR + " --by degree --beta 0.1").err())
        .contains("--beta plays no part");
    assertThat(run("report " + HARBOUR + " -o ~page.csv").err()).contains("name an .html file");
  }
}
