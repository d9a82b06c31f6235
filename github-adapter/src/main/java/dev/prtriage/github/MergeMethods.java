package dev.prtriage.github;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.ApiJson;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads how a pull request may be merged: by its repository, its base's rules and its queue. */
record MergeMethods(GitHubApi api, PullRequest pull) {
  private static final String QUERY =
      "query MergeMethods($owner:String!,$name:String!,$number:Int!){repository(owner:$owner,name:$name){"
          + "mergeCommitAllowed squashMergeAllowed rebaseMergeAllowed "
          + "pullRequest(number:$number){isMergeQueueEnabled baseRef{refUpdateRule{requiresLinearHistory}}}}}";
  private static final String QUEUE =
      "query QueueMethod($owner:String!,$name:String!,$base:String!){repository(owner:$owner,name:$name){mergeQueue(branch:$base){configuration{mergeMethod}}}}";
  private static final String ACTION = "read the allowed merge methods";

  List<MergeMethod> read() {
    requireNoStack();
    ApiJson repository =
        api.query(ACTION, QUERY, api.variables(pull.ref().number()), MergeMethods::checked);
    ApiJson json = repository.get("pullRequest");
    if (json.get("isMergeQueueEnabled").flag()) {
      return List.of(queueMethod());
    }
    Set<MergeMethod> allowed = EnumSet.allOf(MergeMethod.class);
    allowed.removeIf(method -> !repository.get(settingOf(method)).flag());
    if (json.get("baseRef").get("refUpdateRule").get("requiresLinearHistory").flag(false)) {
      allowed.remove(MergeMethod.MERGE);
    }
    for (ApiJson rule : BranchRules.readRulesets(api, pull)) {
      ApiJson named = rule.get("parameters").get("allowed_merge_methods");
      if (named.isArray()) {
        allowed.removeIf(
            method ->
                named.items().stream()
                    .noneMatch(one -> one.text("").equalsIgnoreCase(method.name())));
      }
      if (rule.get("type").text("").equals("required_linear_history")) {
        allowed.remove(MergeMethod.MERGE);
      }
    }
    return List.copyOf(allowed);
  }

  /** Fails on a missing field while the read can still be tried again. */
  private static ApiJson checked(ApiJson data) {
    ApiJson repository = data.get("repository");
    repository.get("pullRequest").get("isMergeQueueEnabled").flag();
    Stream.of(MergeMethod.values()).forEach(method -> repository.get(settingOf(method)).flag());
    return repository;
  }

  private static String settingOf(MergeMethod method) {
    return switch (method) {
      case MERGE -> "mergeCommitAllowed";
      case SQUASH -> "squashMergeAllowed";
      case REBASE -> "rebaseMergeAllowed";
    };
  }

  /** A queue merges by its own setting, whatever it is asked for. */
  private MergeMethod queueMethod() {
    return api.query(
        ACTION,
        QUEUE,
        api.variables().put("base", pull.baseBranch()),
        data ->
            data.get("repository")
                .get("mergeQueue")
                .get("configuration")
                .get("mergeMethod")
                .constant(MergeMethod.MERGE));
  }

  /** GitHub merges a stack only through an API that takes all the pull requests below along. */
  private void requireNoStack() {
    ApiJson stack =
        api.get("read " + pull.ref().shortForm(), api.pullUrl(pull), json -> json.get("stack"));
    if (stack.isPresent()) {
      throw stacked(pull);
    }
  }

  static ForgeException stacked(PullRequest pull) {
    return new ForgeException(
        ErrorCode.UNSUPPORTED,
        pull.ref().shortForm()
            + " is part of a stack. GitHub merges it together with the pull requests below it, and this approval covers one. Merge the stack on the site.");
  }
}
