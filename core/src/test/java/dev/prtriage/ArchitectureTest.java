package dev.prtriage;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.Sleeper;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.model.RepoRef;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .importUrl(Triage.class.getProtectionDomain().getCodeSource().getLocation());

  /** The order in which data moves. A package may use only those before it. */
  private static final List<String> FLOW =
      List.of(
          "model",
          "snapshot",
          "internal.steps.parse",
          "internal.steps.state",
          "internal.steps.dedup",
          "internal.steps.check",
          "internal.steps.decide",
          "result",
          "internal.steps.rank",
          "internal.workflow.triage",
          "plan",
          "internal.workflow.reply",
          "internal.workflow.fix",
          "internal.workflow.merge",
          "internal.workflow.pulls",
          "internal.workflow.backlog");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void dataMovesOneWay() {
    for (int step = 0; step < FLOW.size() - 1; step++) {
      String[] later =
          FLOW.stream()
              .skip(step + 1)
              .map(name -> "dev.prtriage." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("dev.prtriage." + FLOW.get(step) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CORE);
    }
  }

  @Test
  void aStepOpensNoSessionAndNeverWaits() {
    noClasses()
        .that()
        .resideInAPackage("..internal.steps..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("..internal.workflow..")
                .or(resideInAPackage("dev.prtriage.forge").and(INTERFACES))
                .or(belongToAnyOf(CallContext.class, Clock.class, LockSupport.class)))
        .check(CORE);
  }

  @Test
  void theTextAndDiffToolsKnowNoStepWorkflowOrForge() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.text..", "..internal.diff..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.prtriage..")
                .and(
                    resideOutsideOfPackages(
                        "..internal.text..",
                        "..internal.diff..",
                        "..internal.util..",
                        "..model",
                        "..snapshot")))
        .check(CORE);
  }

  @Test
  void onlyTheFacadeStartsAWorkflow() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.prtriage", "..internal.workflow..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.workflow..")
        .check(CORE);
  }

  @Test
  void sessionsAndWaitsComeFromTheHostAlone() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Host.class)
        .should()
        .callMethod(Forge.class, "open", RepoRef.class, CallContext.class)
        .orShould()
        .callMethod(Sleeper.class, "sleep", Duration.class)
        .check(CORE);
  }

  @Test
  void nothingOpensAConnectionOrAProcess() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.net\\.(http\\..*|.*Socket.*|.*URLConnection|URL)|java\\.lang\\.Process.*|okhttp3\\..*")
        .orShould()
        .callMethodWhere(target(name("exec")))
        .check(CORE);
  }

  @Test
  void onlyTheFacadeTouchesFilesTheEnvironmentOrRealTime() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.prtriage")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.nio\\.file\\.Files|java\\.io\\.(File.*|RandomAccessFile)")
        .orShould()
        .callMethod(System.class, "getenv")
        .orShould()
        .callMethod(System.class, "getenv", String.class)
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(Clock.class, "systemUTC")
        .orShould()
        .callMethod(Clock.class, "systemDefaultZone")
        .orShould()
        .callMethod(Thread.class, "sleep", long.class)
        .orShould()
        .callMethod(TimeUnit.class, "sleep", long.class)
        .check(CORE);
  }

  @Test
  void nothingPrints() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CORE);
  }

  @Test
  void moshiStaysBehindOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.prtriage.internal.json")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.squareup.moshi..", "okio..")
        .check(CORE);
  }
}
