package dev.prtriage.github;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.github.HeadChecks.Job;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.PullRequest;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the head's list of checks does not show: workflow runs, and the checks that are to come.
 *
 * @param suites the head's check suites
 */
record CheckOutlook(Set<String> earlierChecks, boolean hasCi, List<WorkflowRun> suites) {
  static final CheckOutlook UNKNOWN = new CheckOutlook(Set.of(), false, List.of());

  private static final String SUITES =
      "object(oid:$head){...on Commit{checkSuites("
          + ConnectionPages.ARGUMENTS
          + "){"
          + ConnectionPages.FIELDS
          + " nodes{createdAt "
          + WorkflowRun.FIELDS
          + "}}}}";
  private static final String QUERY =
      "query CheckOutlook($owner:String!,$name:String!,$number:Int!,$head:GitObjectID!,"
          + ConnectionPages.PARAMETERS
          + "){repository(owner:$owner,name:$name){"
          + SUITES
          + " pullRequest(number:$number){baseRef{target{...on Commit{statusCheckRollup{state}}}} "
          + "commits(last:10){nodes{commit{oid statusCheckRollup{contexts(first:100){nodes{...on CheckRun{name} ...on StatusContext{context}}}}}}}}}}";
  private static final String MORE_SUITES =
      "query CheckSuites($owner:String!,$name:String!,$head:GitObjectID!,"
          + ConnectionPages.PARAMETERS
          + "){repository(owner:$owner,name:$name){"
          + SUITES
          + "}}";

  static CheckOutlook read(GitHubApi api, PullRequest pull, SkippedSources skipped) {
    ConnectionPages.Query<WorkflowRun> more =
        new ConnectionPages.Query<>(
            "workflow runs",
            MORE_SUITES,
            () -> api.variables().put("head", pull.headSha()),
            answer -> repository(answer).get("object").get("checkSuites"),
            WorkflowRun::new);
    return api.query(
        failures ->
            api.graphQl(
                "read which checks are to come",
                QUERY,
                api.variables(pull.ref().number())
                    .put("head", pull.headSha())
                    .put("first", ConnectionPages.LARGEST)),
        answer -> {
          ApiJson json = repository(answer).get("pullRequest");
          ConnectionPages.Page<WorkflowRun> first =
              ConnectionPages.Page.of(more.connection().apply(answer), more.item(), true);
          return new CheckOutlook(
              earlierChecks(json, pull.headSha()),
              json.get("baseRef").get("target").get("statusCheckRollup").isPresent(),
              new ConnectionPages<>(api, more).read(first, skipped));
        });
  }

  /** Returns when the head's first suite was made, which is when it was pushed. */
  Optional<Instant> pushedAt() {
    return suites.stream()
        .map(run -> run.suite().get("createdAt").instant())
        .min(Comparator.naturalOrder());
  }

  /**
   * Returns the jobs, and each run that has not passed although none of its jobs shows that. A run
   * can fail before it has a job, and a job that needs another appears only when that is done.
   */
  List<CheckRun> addTo(List<Job> jobs) {
    Map<String, List<CheckRun>> byRun =
        jobs.stream()
            .collect(
                Collectors.groupingBy(
                    job -> job.run().id(), Collectors.mapping(Job::check, Collectors.toList())));
    Function<WorkflowRun, List<CheckRun>> jobsOf = run -> byRun.getOrDefault(run.id(), List.of());
    // Every installed app gets a suite that stays queued for ever, so only those of Actions count.
    return Stream.concat(
            jobs.stream().map(Job::check),
            suites.stream()
                .filter(
                    run ->
                        run.isActions()
                            && (run.isOfPullRequest()
                                || run.isCopilotReview()
                                || !jobsOf.apply(run).isEmpty()))
                .filter(run -> isUnexplained(run, jobsOf))
                .map(WorkflowRun::asCheck))
        .toList();
  }

  private boolean isUnexplained(WorkflowRun run, Function<WorkflowRun, List<CheckRun>> jobsOf) {
    List<CheckRun> own = jobsOf.apply(run);
    return switch (WorkflowRun.resultOf(run.suite())) {
      case PASSED -> false;
      case PENDING -> own.stream().noneMatch(job -> job.result() == Result.PENDING);
      case FAILED, ABORTED ->
          own.stream().allMatch(job -> job.result() == Result.PASSED)
              // A bot's review starts runs that nobody may approve. They test no code.
              && !(own.isEmpty() && run.event().startsWith("pull_request_review"))
              && suites.stream().noneMatch(later -> replaces(later, jobsOf.apply(later), run));
    };
  }

  /** Runs for different events often share a concurrency group, in which one cancels the other. */
  private static boolean replaces(WorkflowRun later, List<CheckRun> itsJobs, WorkflowRun run) {
    boolean skipped =
        later.conclusion().equals("SKIPPED")
            || (!itsJobs.isEmpty() && itsJobs.stream().allMatch(CheckRun::skipped));
    return later.number() > run.number()
        && !skipped
        && later.workflow().equals(run.workflow())
        && (later.event().equals(run.event())
            || (run.conclusion().equals("CANCELLED") && !itsJobs.isEmpty()));
  }

  private static ApiJson repository(GraphQlAnswer answer) {
    return answer.data(WorkflowRun::isHidden).get("repository");
  }

  private static Set<String> earlierChecks(ApiJson pull, String head) {
    Set<String> earlier = Set.of();
    for (ApiJson node : pull.get("commits").get("nodes").items()) {
      List<String> names =
          node.get("commit")
              .get("statusCheckRollup")
              .get("contexts")
              .get("nodes")
              .each(check -> check.get("name").text(check.get("context").text("")));
      if (!names.isEmpty() && !node.get("commit").get("oid").text().equals(head)) {
        earlier =
            names.stream()
                .filter(name -> !name.equals(WorkflowRun.COPILOT))
                .collect(Collectors.toSet());
      }
    }
    return earlier;
  }
}
