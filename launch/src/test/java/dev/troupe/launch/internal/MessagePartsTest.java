package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.internal.Setting;
import dev.troupe.io.GraphFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagePartsTest {
  @Test
  void theCommandLineSpellsASettingAsItsFlag() {
    assertThat(
            MessageParts.withFlags(
                "give %s or %s, %s; not %s (%s)."
                    .formatted(
                        Setting.FORMAT.with(GraphFormat.MATRIX),
                        Setting.ENCODING.with("GBK"),
                        Setting.DECIMAL_COMMA,
                        Setting.NO_WEIGHTS,
                        Setting.WEIGHTED)))
        .isEqualTo(
            "give --format matrix or --encoding GBK, --decimal-mark comma; not --no-weights (--weighted).");
  }

  @Test
  void aUsersTextIsNeverTakenForASetting() {
    String words = "a--top.csv --b.csv:3: \"x --top Settings.host y\" and \"5\" pipe\" need ";
    assertThat(MessageParts.of(words + "--budget"))
        .containsExactly(
            new MessageParts.Words(words),
            new MessageParts.Flag("budget", null),
            new MessageParts.Words(""));
  }

  @Test
  void everySettingIsBothAFlagAndAPublicMethod() throws ClassNotFoundException {
    Set<String> flags =
        Main.parser().getSubcommands().values().stream()
            .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
            .collect(Collectors.toSet());
    for (Setting setting : Setting.values()) {
      assertThat(flags).contains("--" + setting.key());
      String[] call = setting.toString().split("[.(]", -1);
      String in = call[0].equals("Settings") ? "" : call[0].endsWith("Options") ? "io." : "job.";
      assertThat(Class.forName("dev.troupe." + in + call[0]).getMethods())
          .anyMatch(method -> method.getName().equals(call[1]));
    }
  }

  @Test
  void theLibraryNamesNoFlag() throws IOException {
    for (String sources : List.of("src/main", "protocols/src/main", "actors/src/main")) {
      try (Stream<Path> files = Files.walk(Path.of("..", sources, "java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Files.readString(file)).doesNotContainPattern("\"[^\"\n]*--[a-z]");
        }
      }
    }
  }
}
