package dev.troupe.actors.internal.cluster;

import com.typesafe.config.Config;
import dev.troupe.graph.BadInputException;
import java.io.File;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Opens the TLS key store and trust store that a configuration names. */
public final class TlsStores {
  private TlsStores() {}

  /** Throws {@link BadInputException} if the stores cannot be opened. */
  public static SSLContext open(Config config) {
    Config tls = config.getConfig(ClusterConfig.ARTERY + "ssl.config-ssl-engine");
    try {
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store(tls, "key-store"), tls.getString("key-password").toCharArray());
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store(tls, "trust-store"));
      SSLContext context = SSLContext.getInstance(tls.getString("protocol"));
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return context;
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInputException(
          "cannot open %s and %s: %s"
              .formatted(tls.getString("key-store"), tls.getString("trust-store"), e.getMessage()),
          e);
    }
  }

  private static KeyStore store(Config tls, String name)
      throws IOException, GeneralSecurityException {
    return KeyStore.getInstance(
        new File(tls.getString(name)), tls.getString(name + "-password").toCharArray());
  }
}
