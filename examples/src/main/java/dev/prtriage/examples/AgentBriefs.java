package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.result.Cluster;
import dev.prtriage.result.Clusters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes at most four briefs for agents, and prints which of them may run side by side. */
public final class AgentBriefs {
  private AgentBriefs() {}

  public static void main(String[] args) throws IOException {
    Clusters clusters = Triage.run(args[0]).toClusters(4);
    System.out.print(clusters.overview());
    for (Cluster cluster : clusters.all()) {
      Files.writeString(Path.of("brief-" + cluster.id() + ".md"), cluster.brief());
    }
  }
}
