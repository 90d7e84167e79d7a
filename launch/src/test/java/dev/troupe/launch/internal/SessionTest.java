package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Speaks the protocol as a client in another language would, by its description in the manual. */
class SessionTest extends CommandTest {
  private Process session;

  @BeforeEach
  void start() throws IOException {
    session = process("session").directory(folder.toFile()).start();
    assertThat(receive().get("protocol").asInt()).isEqualTo(1);
  }

  @AfterEach
  void stop() {
    session.destroyForcibly();
  }

  @Test
  void theManualsRequestsGiveColumns() throws Exception {
    write("roads.csv", "source,target/Mill,Quay/Quay,Inn/Gate,Mill");
    List<String> requests =
        Files.readAllLines(Path.of("../docs/session.md")).stream()
            .filter(line -> line.startsWith("{\"type\": \"run\""))
            .toList();

    send(requests.get(0));
    JsonNode facts = awaitEnd().get("frame").get("columns");
    assertThat(readDictionary(facts.get(0), 1)).containsExactly("graph");
    assertThat(readBytes(2 * Long.BYTES).getLong()).isEqualTo(4);
    assertThat(readDictionary(facts.get(3), 1)).containsExactly("true");
    Files.delete(folder.resolve("roads.csv"));
    send(requests.get(1));

    JsonNode columns = awaitEnd().get("frame").get("columns");
    assertThat(readDictionary(columns.get(0), 3)).containsExactly("Inn", "Mill", "Quay");
    ByteBuffer depths = readBytes(3 * Long.BYTES);
    assertThat(Stream.generate(depths::getLong).limit(3)).containsExactly(2L, 0L, 1L);
    session.getOutputStream().close();
    assertThat(session.waitFor()).isZero();
  }

  @Test
  void aWrongRequestFailsAloneButWhatIsNoRequestEndsTheSession() throws Exception {
    send(
        """
        {"type": "run", "id": 7, "command": "node", "arguments": [], "flags": {}, "held": {}, "frames": []}""");
    assertThat(awaitEnd().get("status").asInt()).isEqualTo(2);

    send("{\"type\": \"run\"}");

    assertThat(session.waitFor()).isEqualTo(2);
    assertThat(session.getErrorStream()).asString(UTF_8).contains("this is no request");
  }

  private void send(String header) throws IOException {
    byte[] text = header.getBytes(UTF_8);
    OutputStream out = session.getOutputStream();
    out.write(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(text.length).array());
    out.write(text);
    out.flush();
  }

  private JsonNode awaitEnd() throws IOException {
    JsonNode reply = receive();
    return reply.get("type").asText().equals("ended") ? reply : awaitEnd();
  }

  private List<String> readDictionary(JsonNode column, int rows) throws IOException {
    ByteBuffer indices = readBytes(rows * Integer.BYTES);
    JsonNode values =
        new ObjectMapper().readTree(readBytes(column.get("dictionaryBytes").asInt()).array());
    return Stream.generate(() -> values.get(indices.getInt()).asText()).limit(rows).toList();
  }

  private JsonNode receive() throws IOException {
    return new ObjectMapper().readTree(readBytes(readBytes(4).getInt()).array());
  }

  private ByteBuffer readBytes(int count) throws IOException {
    return ByteBuffer.wrap(session.getInputStream().readNBytes(count))
        .order(ByteOrder.LITTLE_ENDIAN);
  }
}
