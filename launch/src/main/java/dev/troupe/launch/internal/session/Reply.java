package dev.troupe.launch.internal.session;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.troupe.launch.internal.MessageParts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The header of a message to the client. All but the first carry the id of their request. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
sealed interface Reply {
  /**
   * The first message of a session.
   *
   * @param folder the folder of its temporary files, which it removes when it ends
   */
  @JsonTypeName("ready")
  record Ready(int protocol, String folder) implements Reply {}

  /** How far a command has come. The total is 0 if it is unknown. */
  @JsonTypeName("progress")
  record Progressed(long id, String phase, long done, long total) implements Reply {}

  /** A note, a warning, a line of the summary or an error. */
  @JsonTypeName("message")
  record Message(long id, String kind, List<MessageParts.Part> parts) implements Reply {}

  /** A command has ended with an exit status. The columns of its result follow the header. */
  @JsonTypeName("ended")
  record Ended(long id, int status, @Nullable FrameHeader frame) implements Reply {}
}
