package dev.prtriage.gitea;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.model.PullRequest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * What a base branch demands before a merge. Only an admin is shown the last three.
 *
 * @param checks globs, each of which some check must match, and all that match must pass
 */
record BranchRules(
    int approvals,
    List<String> checks,
    boolean upToDate,
    boolean freshApprovals,
    boolean allAsked) {
  static final BranchRules NONE = new BranchRules(0, List.of(), false, false, false);
  private static final Pattern PART = Pattern.compile("(?s)\\*+|\\[[^\\]]+]|\\\\.|.");

  static BranchRules read(GiteaApi api, PullRequest pull) {
    String action = "read the rules of " + pull.baseBranch();
    ApiJson branch =
        api.http().get(api.repoUrlOf(pull, "branches", pull.baseBranch()), action, json -> json);
    String rule = branch.get("effective_branch_protection_name").text("");
    if (rule.isEmpty()) {
      return of(branch);
    }
    return api.http()
        .read(
            ApiRequest.get(api.repoUrlOf(pull, "branch_protections", rule), action)
                .tolerating(403, 404),
            response -> of(response.isSuccessful() ? response.json() : branch));
  }

  private static BranchRules of(ApiJson rules) {
    return new BranchRules(
        rules.get("required_approvals").intValue(0),
        rules.get("enable_status_check").flag(false)
            ? rules.get("status_check_contexts").each(ApiJson::text)
            : List.of(),
        rules.get("block_on_outdated_branch").flag(false),
        rules.get("ignore_stale_approvals").flag(false),
        rules.get("block_on_official_review_requests").flag(false));
  }

  /** Returns the names of the required checks. A glob that none matches stands for itself. */
  Set<String> required(List<CheckRun> runs) {
    Set<String> names = new LinkedHashSet<>();
    for (String glob : checks) {
      List<String> matching = runs.stream().map(CheckRun::name).filter(matcher(glob)).toList();
      names.addAll(matching.isEmpty() ? List.of(glob) : matching);
    }
    return names;
  }

  /** In Gitea's globs for checks, a star also matches a slash. */
  private static Predicate<String> matcher(String glob) {
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    for (Matcher part = PART.matcher(glob); part.find(); ) {
      String text = part.group();
      braces += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
      regex.append(
          switch (text.charAt(0)) {
            case '*' -> ".*";
            case '?' -> ".";
            case '{' -> "(?:";
            case '}' -> ")";
            case ',' -> braces > 0 ? "|" : ",";
            case '[' -> text.replaceFirst("^\\[!", "[^");
            case '\\' -> Pattern.quote(text.substring(1));
            default -> Pattern.quote(text);
          });
    }
    try {
      return Pattern.compile(regex.toString()).asMatchPredicate();
    } catch (PatternSyntaxException malformed) {
      return glob::equals;
    }
  }
}
