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
 * The seed nodes: the addresses that the user gave for contacting the cluster. Thread-safe.
 *
 * <p>Artery drops a message unless it is addressed with exactly the host string that the receiver
 * is configured with, so host names are resolved to IP addresses here. The lookup is repeated,
 * because a name may start to resolve later, or may move to another address.
 */
public final class SeedNodes {
  private static final Pattern NUMERIC = Pattern.compile("[0-9.]+");

  private final List<Endpoint> given;
  private final boolean alsoByName;
  private final Map<Endpoint, Endpoint> resolved = new ConcurrentHashMap<>();
  private final Set<Endpoint> resolving = ConcurrentHashMap.newKeySet();

  /** With {@code alsoByName}, a seed is contacted by its host name as well as by its IP address. */
  SeedNodes(List<String> addresses, boolean alsoByName) {
    given = addresses.stream().map(Endpoint::parse).distinct().toList();
    this.alsoByName = alsoByName;
    given.forEach(this::resolve);
  }

  /** The addresses as the user wrote them. */
  public List<Endpoint> given() {
    return given;
  }

  /** The addresses at which to contact the seeds, according to the latest lookups. */
  public Set<Endpoint> current() {
    Set<Endpoint> addresses = new LinkedHashSet<>();
    given.forEach(seed -> addresses.addAll(addressesOf(seed)));
    return addresses;
  }

  /**
   * The addresses under which one seed may be listening. The list is empty until its name resolves.
   */
  public List<Endpoint> addressesOf(Endpoint seed) {
    Endpoint numeric = resolved.get(seed);
    return numeric == null ? List.of() : alsoByName ? List.of(numeric, seed) : List.of(numeric);
  }

  /**
   * Resolves the host names again, each on its own thread, because a DNS lookup can block for a
   * long time.
   */
  public void refresh() {
    for (Endpoint seed : given) {
      if (!NUMERIC.matcher(seed.host()).matches() && resolving.add(seed)) {
        DaemonThreads.run(() -> resolve(seed));
      }
    }
  }

  private void resolve(Endpoint seed) {
    try {
      resolved.put(seed, new Endpoint(Endpoint.resolveToIp(seed.host()), seed.port()));
    } catch (UnknownHostException notYet) {
      // Another seed may answer. If none does, the error message names this one.
    } finally {
      resolving.remove(seed);
    }
  }
}
