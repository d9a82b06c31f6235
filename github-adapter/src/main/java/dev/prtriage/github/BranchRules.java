package dev.prtriage.github;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a base branch demands, by classic protection and by rulesets together. Neither takes admin
 * rights to read.
 */
record BranchRules(Set<String> checks, int approvals, boolean resolvedThreads) {
  static final String FIELDS =
      "baseRef{refUpdateRule{requiredStatusCheckContexts requiredApprovingReviewCount requiresConversationResolution}}";

  static BranchRules of(ApiJson pull, List<ApiJson> rulesets) {
    ApiJson classic = pull.get("baseRef").get("refUpdateRule");
    Set<String> checks =
        new TreeSet<>(classic.get("requiredStatusCheckContexts").each(ApiJson::text));
    int approvals = classic.get("requiredApprovingReviewCount").intValue(0);
    boolean resolvedThreads = classic.get("requiresConversationResolution").flag(false);
    for (ApiJson ruleset : rulesets) {
      ApiJson rule = ruleset.get("parameters");
      checks.addAll(rule.get("required_status_checks").each(check -> check.get("context").text()));
      approvals = Math.max(approvals, rule.get("required_approving_review_count").intValue(0));
      resolvedThreads |= rule.get("required_review_thread_resolution").flag(false);
    }
    return new BranchRules(checks, approvals, resolvedThreads);
  }

  /**
   * Returns the rules that apply. Older servers answer 404, and plans without rulesets a 403 that
   * says to upgrade.
   */
  static List<ApiJson> readRulesets(GitHubApi api, PullRequest pull) {
    ApiRequest request =
        ApiRequest.get(
            api.urlFor(pull, "rules", "branches", pull.baseBranch())
                .newBuilder()
                .query("per_page=100")
                .build(),
            "read the branch's rules");
    return api.rest()
        .read(
            request.tolerating(403, 404),
            response -> {
              if (response.status() == 403 && !response.explanation().contains("Upgrade")) {
                throw new ForgeException(
                    ErrorCode.FORBIDDEN,
                    request.couldNot(
                        "GitHub answered \""
                            + response.explanation()
                            + "\". Let the token read the repository's metadata."));
              }
              return response.isSuccessful() ? response.json().items() : List.of();
            });
  }
}
