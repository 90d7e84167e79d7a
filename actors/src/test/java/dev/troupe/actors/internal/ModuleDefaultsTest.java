package dev.troupe.actors.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import org.junit.jupiter.api.Test;

class ModuleDefaultsTest {
  @Test
  void aFileThatAlsoHoldsTheHostsDefaultsLosesThem() {
    Config basic = ModuleDefaults.of(ModuleDefaults.BASIC);
    Config merged =
        ConfigFactory.parseString(
                """
        host.url = ${host.name}"/x"
        akka.library-extensions += "host.Extension"
        akka.actor.serializers.own = "host.Serializer"
        akka.actor.serialization-bindings."host.Message" = own
        """)
            .withFallback(basic);

    assertThat(ModuleDefaults.withoutHostsPart(merged).resolve()).isEqualTo(basic.resolve());
  }
}
