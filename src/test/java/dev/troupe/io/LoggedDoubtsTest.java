package dev.troupe.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoggedDoubtsTest {
  @Test
  void aProgramThatAsksOnlyForTheGraphStillLearnsOfADoubt(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("g.csv"), "source,target\n1,2\n2.0,3\n3,1\n");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    StreamHandler handler = new StreamHandler(log, new SimpleFormatter());
    Logger logger = Logger.getLogger(Graphs.class.getName());
    logger.addHandler(handler);
    try {
      Graphs.read(file);
    } finally {
      logger.removeHandler(handler);
      handler.close();
    }

    assertThat(log.toString(UTF_8)).contains(file.toString(), "2.0");
  }
}
