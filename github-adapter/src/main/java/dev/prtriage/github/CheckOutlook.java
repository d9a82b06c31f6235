package dev.prtriage.github;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.internal.json.Json;
import dev.prtriage.model.PullRequest;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What tells of checks that the head does not show yet.
 *
 * @param pushedAt when the head's first suite was made, which is when it was pushed; the epoch if
 *     it has none
 * @param openWorkflows the workflows that run, or could not start, each as one check
 */
record CheckOutlook(
    Set<String> earlierChecks, boolean hasCi, Instant pushedAt, List<CheckRun> openWorkflows) {
  static final CheckOutlook UNKNOWN = new CheckOutlook(Set.of(), false, Instant.EPOCH, List.of());

  private static final String QUERY =
      "query CheckOutlook($owner:String!,$name:String!,$number:Int!,$head:GitObjectID!){repository(owner:$owner,name:$name){"
          + "object(oid:$head){...on Commit{checkSuites(last:100){nodes{id createdAt status conclusion app{slug} workflowRun{url event workflow{name}}}}}} "
          + "pullRequest(number:$number){baseRef{target{...on Commit{statusCheckRollup{state}}}} "
          + "commits(last:10){nodes{commit{oid statusCheckRollup{contexts(first:100){nodes{...on CheckRun{name} ...on StatusContext{context}}}}}}}}}}";

  static CheckOutlook read(GitHubApi api, PullRequest pull) {
    return api.query(
        failures ->
            api.graphQl(
                "read which checks are to come",
                QUERY,
                api.variables(pull.ref().number()).put("head", pull.headSha())),
        answer -> of(answer.data(HeadChecks::isHiddenWorkflow).get("repository"), pull.headSha()));
  }

  /**
   * Adds each open workflow that none of its jobs shows as such. A job that needs another appears
   * only when that is done.
   */
  List<CheckRun> addTo(List<CheckRun> checks) {
    Set<String> shown =
        checks.stream()
            .filter(check -> check.result() == Result.PENDING)
            .map(CheckRun::workflow)
            .collect(Collectors.toSet());
    return Stream.concat(
            checks.stream(),
            openWorkflows.stream().filter(workflow -> !shown.contains(workflow.workflow())))
        .toList();
  }

  private static CheckOutlook of(Json repository, String head) {
    Json pull = repository.get("pullRequest");
    Set<String> earlier = Set.of();
    for (Json node : pull.get("commits").get("nodes").items()) {
      List<String> names =
          node.get("commit")
              .get("statusCheckRollup")
              .get("contexts")
              .get("nodes")
              .each(check -> check.get("name").text(check.get("context").text("")));
      earlier =
          names.isEmpty() || node.get("commit").get("oid").text().equals(head)
              ? earlier
              : Set.copyOf(names);
    }
    List<Json> suites = repository.get("object").get("checkSuites").get("nodes").itemsOrEmpty();
    Map<String, Json> newest = new LinkedHashMap<>();
    // Every installed app gets a suite that stays queued for ever, so only workflows count.
    suites.stream()
        .filter(suite -> suite.get("workflowRun").isPresent())
        .forEach(suite -> newest.put(HeadChecks.workflowOf(suite), suite));
    return new CheckOutlook(
        earlier,
        pull.get("baseRef").get("target").get("statusCheckRollup").isPresent(),
        suites.stream()
            .map(suite -> suite.get("createdAt").instant())
            .min(Comparator.naturalOrder())
            .orElse(Instant.EPOCH),
        newest.values().stream().flatMap(suite -> asCheck(suite).stream()).toList());
  }

  private static Optional<CheckRun> asCheck(Json suite) {
    boolean running = !suite.get("status").text().equals("COMPLETED");
    String conclusion = suite.get("conclusion").text("");
    if (!running
        && !conclusion.equals("ACTION_REQUIRED")
        && !conclusion.equals("STARTUP_FAILURE")) {
      return Optional.empty();
    }
    Json run = suite.get("workflowRun");
    return Optional.of(
        CheckRun.builder()
            .name(run.get("workflow").get("name").text("workflow"))
            .workflow(HeadChecks.workflowOf(suite))
            .result(running ? Result.PENDING : Result.ABORTED)
            .summary(running ? "" : "The workflow did not start: " + conclusion)
            .url(run.get("url").text(""))
            .build());
  }
}
