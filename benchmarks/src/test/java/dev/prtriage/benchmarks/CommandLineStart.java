package dev.prtriage.benchmarks;

import dev.prtriage.benchmarks.forge.LoopbackTls;
import dev.prtriage.benchmarks.forge.SlowForge;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.fake.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times {@code bin/pr-triage} from its third start on, against its jar in a plain new JVM. */
final class CommandLineStart {
  private static final int RUNS = 11;
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private CommandLineStart() {}

  static void measure() throws IOException, GeneralSecurityException {
    LoopbackTls tls = new LoopbackTls();
    Path trustStore = Files.createTempFile("trust", ".jks");
    try (SlowForge forge = new SlowForge(Dialect.GITHUB, Shape.TYPICAL, tls.serverSockets())) {
      tls.writeTrustStore(trustStore);
      forge.setLatency(Duration.ofMillis(100));
      Map<String, String> environment = new HashMap<>(forge.environment());
      environment.put("PATH", System.getenv("PATH"));
      environment.put("JAVA_HOME", System.getProperty("java.home"));
      environment.put("PR_TRIAGE_JAR", ROOT.resolve("cli/target/pr-triage.jar").toString());
      environment.put(
          "JAVA_OPTS",
          "-Djavax.net.ssl.trustStore=%s -Djdk.net.hosts.file=%s"
              .formatted(trustStore, System.getProperty("jdk.net.hosts.file")));
      compare(environment, "list " + forge.ref().shortForm());
    } finally {
      Files.delete(trustStore);
    }
  }

  private static void compare(Map<String, String> environment, String list) throws IOException {
    String launcher = "exec bin/pr-triage ";
    String plainJvm = "exec \"$JAVA_HOME/bin/java\" $JAVA_OPTS -jar \"$PR_TRIAGE_JAR\" ";
    millis(environment, launcher + list);
    millis(environment, launcher + list);
    List<Double> launched = new ArrayList<>();
    List<Double> plain = new ArrayList<>();
    List<Double> help = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      launched.add(millis(environment, launcher + list));
      plain.add(millis(environment, plainJvm + list));
      help.add(millis(environment, launcher + "--help"));
    }
    Figures.print(
        "  list %.0f ms, in a plain JVM %.0f ms: %.2f times; --help %.0f ms",
        Figures.median(launched),
        Figures.median(plain),
        Figures.median(launched) / Figures.median(plain),
        Figures.median(help));
  }

  private static double millis(Map<String, String> environment, String command) throws IOException {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", command)
            .directory(ROOT.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    shell.environment().clear();
    shell.environment().putAll(environment);
    long start = System.nanoTime();
    if (shell.start().onExit().join().exitValue() != 0) {
      throw new IllegalStateException("This failed: " + command);
    }
    return Figures.millisSince(start);
  }
}
