package dev.troupe.launch.internal.design;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.internal.Heap;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.WorkerCommand;
import org.junit.jupiter.api.Test;

/** Holds the direction of imports. A new algorithm's package counts as a kernel by itself. */
class ArchitectureTest {
  private static final DescribedPredicate<JavaClass> LAUNCH =
      resideInAnyPackage("dev.troupe.launch..");
  private static final DescribedPredicate<JavaClass> ACTORS =
      resideInAnyPackage("dev.troupe", "dev.troupe.actors..");
  private static final DescribedPredicate<JavaClass> PROTOCOLS =
      resideInAnyPackage("dev.troupe.job..", "dev.troupe.protocol..");
  private static final DescribedPredicate<JavaClass> GRAPHS =
      resideInAnyPackage(
          "dev.troupe.graph..",
          "dev.troupe.io..",
          "dev.troupe.generate..",
          "dev.troupe.vertex..",
          "dev.troupe.internal..");
  private static final DescribedPredicate<JavaClass> KERNELS =
      resideInAnyPackage("dev.troupe..").and(not(LAUNCH.or(ACTORS).or(PROTOCOLS).or(GRAPHS)));
  private static final DescribedPredicate<JavaClass> JOBS = resideInAnyPackage("dev.troupe.job..");
  private static final DescribedPredicate<JavaClass> AKKA_AND_KRYO =
      resideInAnyPackage("akka..", "scala..", "com.esotericsoftware..");

  @Test
  void importsRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("launch")
        .definedBy(LAUNCH)
        .layer("actors")
        .definedBy(ACTORS)
        .layer("protocols")
        .definedBy(PROTOCOLS)
        .layer("kernels")
        .definedBy(KERNELS)
        .layer("graphs")
        .definedBy(GRAPHS)
        .whereLayer("actors")
        .mayOnlyAccessLayers("protocols", "kernels", "graphs")
        .whereLayer("protocols")
        .mayOnlyAccessLayers("kernels", "graphs")
        .whereLayer("kernels")
        .mayOnlyAccessLayers("graphs")
        .whereLayer("graphs")
        .mayNotAccessAnyLayer()
        .check(ProductClasses.CLASSES);
  }

  @Test
  void noAlgorithmDependsOnAnotherButGlrOnCommunitiesAndCentralities() {
    slices()
        .matching("dev.troupe.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(DescribedPredicate.alwaysTrue(), GRAPHS)
        .ignoreDependency(
            resideInAnyPackage("dev.troupe.glr.."),
            resideInAnyPackage("dev.troupe.communities..", "dev.troupe.centrality.."))
        .check(ProductClasses.CLASSES.that(KERNELS));
  }

  @Test
  void onlyTheRuntimeKnowsOfAkka() {
    noClasses()
        .that(GRAPHS.or(KERNELS).or(JOBS).or(LAUNCH))
        .should()
        .dependOnClassesThat(AKKA_AND_KRYO)
        .check(ProductClasses.CLASSES);
  }

  @Test
  void jobsAndKernelsLeaveSchedulingToTheCoordinator() {
    noClasses()
        .that(JOBS.or(KERNELS))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "dev.troupe.actors.internal",
                    "..internal.coordinator",
                    "..internal.scheduler",
                    "..internal.worker",
                    "..internal.cluster..",
                    "java.util.concurrent")
                .or(
                    belongToAnyOf(
                        TaskLease.class,
                        TaskEvent.class,
                        WorkerCommand.class,
                        Thread.class,
                        ParallelLoops.class,
                        DaemonThreads.class)))
        .check(ProductClasses.CLASSES);
  }

  @Test
  void oneClassReadsTheSizeOfTheHeap() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Heap.class)
        .should()
        .callMethod(Runtime.class, "maxMemory")
        .check(ProductClasses.CLASSES);
  }

  /** The kernels' rule cannot see that one plan runs another. */
  @Test
  void aPlanUsesAnotherAlgorithmOnlyWhereTheManualSaysSo() {
    slices()
        .matching("dev.troupe.job.internal.(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(),
            resideInAnyPackage("..internal.plan", "..internal.task", "..internal.vertex"))
        .ignoreDependency(
            resideInAnyPackage("..internal.glr"),
            resideInAnyPackage("..internal.communities", "..internal.centrality"))
        .ignoreDependency(
            resideInAnyPackage("..internal.match"), resideInAnyPackage("..internal.motif"))
        .check(ProductClasses.CLASSES);
  }

  @Test
  void noActorTakesMessagesOfAnyType() {
    assertThat(
            ProductClasses.CLASSES.stream()
                .flatMap(type -> type.getMethods().stream())
                .map(method -> method.getFullName() + " " + method.getReturnType().getName()))
        .anyMatch(signature -> signature.contains("typed.Behavior<"))
        .noneMatch(
            signature -> signature.matches(".*typed.(Behavior|ActorRef)<java.lang.Object>.*"));
  }

  @Test
  void theCommandLineRunsJobsThroughTheFacadeAlone() {
    noClasses()
        .that(LAUNCH)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.troupe.actors..", "dev.troupe.protocol..")
        .check(ProductClasses.CLASSES);
  }
}
