package dev.prtriage.benchmarks;

import dev.prtriage.benchmarks.forge.LoopbackTls;
import dev.prtriage.benchmarks.forge.SlowForge;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.fake.Dialect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Has the Java command in the arguments list a typical pull request, over TLS on loopback. The
 * archive's class cache holds what that run loads.
 */
public final class TrainingRun {
  private TrainingRun() {}

  public static void main(String[] args) throws Exception {
    LoopbackTls tls = new LoopbackTls();
    Path trustStore = Files.createTempFile("trust", ".jks");
    try (SlowForge forge = new SlowForge(Dialect.GITHUB, Shape.TYPICAL, tls.serverSockets())) {
      tls.writeTrustStore(trustStore);
      List<String> command = new ArrayList<>(List.of(args));
      command.add(1, "-Djavax.net.ssl.trustStore=" + trustStore);
      command.add(1, "-Djdk.net.hosts.file=" + System.getProperty("jdk.net.hosts.file"));
      command.addAll(List.of("list", forge.ref().shortForm()));
      ProcessBuilder list =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      list.environment().clear();
      list.environment().putAll(forge.environment());
      if (list.start().waitFor() != 0) {
        throw new IllegalStateException("The training run failed: " + command);
      }
    } finally {
      Files.delete(trustStore);
    }
  }
}
