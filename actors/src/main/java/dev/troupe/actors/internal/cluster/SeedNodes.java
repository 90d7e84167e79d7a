package dev.troupe.actors.internal.cluster;

import dev.troupe.internal.DaemonThreads;
import java.net.UnknownHostException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The nodes that the user named. Artery drops a message for any spelling of its address but its
 * own, so a name is looked up again and again: it may resolve late, or move. Thread-safe.
 */
public final class SeedNodes {
  private static final Pattern NUMERIC = Pattern.compile("[0-9.]+");

  private final List<Endpoint> given;
  private final boolean alsoByName;
  private final Map<Endpoint, Endpoint> resolved = new ConcurrentHashMap<>();
  private final Set<Endpoint> resolving = ConcurrentHashMap.newKeySet();

  /** With {@code alsoByName}, a node may go by its name as well as by its number. */
  SeedNodes(List<String> addresses, boolean alsoByName) {
    given = addresses.stream().map(Endpoint::parse).distinct().toList();
    this.alsoByName = alsoByName;
    given.forEach(this::resolve);
  }

  /** As the user wrote them. */
  public List<Endpoint> given() {
    return given;
  }

  /** Where to look for them now. */
  public Set<Endpoint> current() {
    Set<Endpoint> addresses = new LinkedHashSet<>();
    given.forEach(seed -> addresses.addAll(spellings(seed)));
    return addresses;
  }

  /** The addresses by which one of them may go; none while its name does not resolve. */
  public List<Endpoint> spellings(Endpoint seed) {
    Endpoint numeric = resolved.get(seed);
    return numeric == null ? List.of() : alsoByName ? List.of(numeric, seed) : List.of(numeric);
  }

  /** Looks the names up again, each on a thread of its own, because that may block for long. */
  public void refresh() {
    for (Endpoint seed : given) {
      if (!NUMERIC.matcher(seed.host()).matches() && resolving.add(seed)) {
        DaemonThreads.run(() -> resolve(seed));
      }
    }
  }

  private void resolve(Endpoint seed) {
    try {
      resolved.put(seed, new Endpoint(Endpoint.numeric(seed.host()), seed.port()));
    } catch (UnknownHostException notYet) {
      // Another address may answer. If none does, the message names this one.
    } finally {
      resolving.remove(seed);
    }
  }
}
