package dev.troupe.launch.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PythonCommandsTest {
  @Test
  void thePythonPackageHasEveryCommandAndFlag() throws IOException {
    String source = PythonCommands.source();
    Files.writeString(Path.of("target/_commands.py"), source);

    assertThat(Path.of("python/troupe/_commands.py"))
        .as("a flag has changed, so copy launch/target/_commands.py to launch/python/troupe")
        .content()
        .isEqualTo(source);
  }
}
