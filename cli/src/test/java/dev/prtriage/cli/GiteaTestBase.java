package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.Triage;
import dev.prtriage.TriageBuilder;
import dev.prtriage.gitea.Gitea;
import dev.prtriage.model.Finding;
import dev.prtriage.real.GiteaPullRequest;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs commands against a pull request on the real Gitea, with the adapter that is installed. */
abstract class GiteaTestBase extends CommandTestBase {
  final GiteaPullRequest real =
      new GiteaPullRequest() {
        @Override
        public Gitea adapter() {
          return Gitea.builder().httpClient(disturbances.client()).build();
        }
      };

  GiteaTestBase() {
    real.push(Map.of("Cart.java", CART));
    environment.putAll(real.environment());
  }

  @Override
  TriageBuilder builder() {
    return Triage.builder().environment(environment);
  }

  /** Runs a command that believes the answers of everyone who may push. */
  final Run trusting(String... args) {
    return run(Stream.concat(Stream.of(args), Stream.of("--trust-writers")).toArray(String[]::new));
  }

  /** Runs a command that must succeed, and returns its output. */
  final String succeed(String... args) {
    Run run = trusting(args);
    assertThat(run.code()).as(run.toString()).isZero();
    return run.out();
  }

  final TriageResult result() {
    return TriageResult.fromJson(succeed("list", real.url(), "--format", "json"));
  }

  final List<Finding> open() {
    return result().openFindings();
  }
}
