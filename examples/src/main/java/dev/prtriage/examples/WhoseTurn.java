package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.result.TriageResult;

/** Prints where each conversation stands, in the named pull request or else in the demo's. */
public final class WhoseTurn {
  private WhoseTurn() {}

  /** The argument is optional. */
  public static void main(String[] args) {
    TriageClient client = Triage.builder().build();
    TriageResult result =
        args.length == 0 ? client.replay(Demo.sample()) : client.run(PrRef.parse(args[0]));
    for (Finding finding : result.findings()) {
      if (!finding.replies().isEmpty()) {
        System.out.println(finding.state() + ": " + finding.title());
        finding
            .replies()
            .forEach(reply -> System.out.println("  " + reply.author() + ": " + reply.body()));
      }
    }
  }

  /** For a gate that takes nobody's word for it. */
  static TriageClient strict() {
    TriageClient client = Triage.builder().requireResolvedThreads(true).build();
    return client;
  }
}
