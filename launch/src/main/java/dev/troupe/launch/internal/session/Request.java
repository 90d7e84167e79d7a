package dev.troupe.launch.internal.session;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;

/** The header of a message from the client. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Request.Run.class, name = "run"),
  @JsonSubTypes.Type(value = Request.Cancel.class, name = "cancel"),
  @JsonSubTypes.Type(value = Request.Drop.class, name = "drop")
})
sealed interface Request {
  /**
   * Runs a command. What {@code load} loads is then held under the id of its request.
   *
   * @param flags the values of each flag, by its name without the dashes
   * @param held the ids of held inputs, by the names that stand for them in this command
   * @param frames the frames whose columns follow the header
   */
  record Run(
      long id,
      String command,
      List<String> arguments,
      Map<String, List<String>> flags,
      Map<String, Long> held,
      List<FrameHeader> frames)
      implements Request {}

  /** Stops a command, unless it has ended. */
  record Cancel(long id) implements Request {}

  /** Frees a held input, or the one that is still being loaded under this id. */
  record Drop(long id) implements Request {}
}
