package dev.troupe.actors.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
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

  @Test
  void theDefaultsAreThoseThatAkkaWouldRead() {
    Config ours = ModuleDefaults.of(ModuleDefaults.BASIC).resolve();
    Config akkas = ConfigFactory.defaultReference();
    for (String path :
        List.of(
            "akka.version",
            "akka.actor.default-dispatcher",
            "akka.io",
            "akka.reliable-delivery.producer-controller",
            "troupe")) {
      assertThat(ours.getValue(path)).as(path).isEqualTo(akkas.getValue(path));
    }
  }

  @Test
  void aLineInAStringIsNotTakenForAComment() {
    String text = "# a comment\nbanner = \"\"\"\n# kept\n\"\"\"";
    assertThat(ConfigFactory.parseString(ModuleDefaults.withoutComments(text)).getString("banner"))
        .isEqualTo("\n# kept\n");
  }
}
