package dev.prtriage;

import dev.prtriage.model.PrRef;
import dev.prtriage.result.TriageResult;

/**
 * Turns a pull request's review feedback into one ranked, checked list of findings.
 *
 * <pre>{@code
 * TriageResult result = Triage.run("https://github.com/acme/shop/pull/12");
 * result.openFindings().forEach(finding -> System.out.println(finding.title()));
 * }</pre>
 */
public final class Triage {
  private Triage() {}

  /**
   * Triages a pull request with the default settings and the environment's token. It writes
   * nothing.
   *
   * @param reference any form that {@link TriageClient#parse} reads
   * @throws IllegalArgumentException if the reference is malformed; a forge's failure is in the
   *     result
   */
  public static TriageResult run(String reference) {
    return run(Default.CLIENT.parse(reference));
  }

  /**
   * Triages a pull request with the default settings and the environment's token. It writes
   * nothing.
   */
  public static TriageResult run(PrRef ref) {
    return Default.CLIENT.run(ref);
  }

  /** Returns a builder of a client with settings of your own. */
  public static TriageBuilder builder() {
    return new TriageBuilder();
  }

  /** Built on first use. */
  private static final class Default {
    static final TriageClient CLIENT = builder().build();
  }
}
