package dev.troupe.launch.internal.session;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.BadInputException;
import dev.troupe.launch.internal.held.HeldInput;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The graphs and indexes that a session holds, by the ids of the requests that loaded them. */
final class HeldInputs {
  /** An id is here without an input while it is being loaded. */
  private final Map<Long, Optional<HeldInput>> byId = new HashMap<>();

  synchronized void reserve(long id) {
    require(byId.putIfAbsent(id, Optional.empty()) == null, "the id " + id + " is in use");
  }

  /** Holds an input, unless its id has been dropped while it was loading. */
  synchronized void put(long id, HeldInput input) {
    if (byId.replace(id, Optional.of(input)) == null) {
      input.release();
    }
  }

  synchronized HeldInput get(long id) {
    return byId.getOrDefault(id, Optional.empty())
        .orElseThrow(() -> new BadInputException("nothing is held under the id " + id));
  }

  synchronized void drop(long id) {
    Optional.ofNullable(byId.remove(id)).flatMap(input -> input).ifPresent(HeldInput::release);
  }

  synchronized void close() {
    byId.values().forEach(input -> input.ifPresent(HeldInput::release));
    byId.clear();
  }
}
