package dev.prtriage.plan;

import dev.prtriage.internal.text.Places;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Verdict;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the actions of a result into the entries of a plan. */
final class Proposer {
  private final String head;
  private final PlanOptions options;
  private final Map<String, List<Finding>> duplicates = new HashMap<>();

  Proposer(TriageResult result, PlanOptions options) {
    this.head = result.pullRequest().headSha();
    this.options = options;
    for (Finding finding : result.findings()) {
      String primary = finding.duplicateOf();
      if (primary != null) {
        duplicates.computeIfAbsent(primary, id -> new ArrayList<>()).add(finding);
      }
    }
  }

  PlanEntry entryFor(Finding finding) {
    List<Finding> group = new ArrayList<>(List.of(finding));
    group.addAll(duplicates.getOrDefault(finding.id(), List.of()));
    Decision decision = decisionFor(finding, group);
    ImmutablePlanEntry.Builder entry =
        ImmutablePlanEntry.builder()
            .id(finding.id())
            .title(finding.title())
            .place(Places.of(finding.path(), finding.startLine(), finding.endLine()))
            .reviewers(finding.reviewers())
            .url(finding.source().url())
            .reason(finding.reason())
            .severity(finding.severity())
            .decision(decision)
            .reply(
                decision.kind() == Decision.Kind.FIXED
                    ? ReplyWording.fill(options.alreadyFixedWording(), decision)
                    : ReplyWording.replyFor(decision, options));
    group.forEach(member -> entry.putSeen(member.id(), SeenField.digestsOf(member)));
    return entry.build();
  }

  private Decision decisionFor(Finding finding, List<Finding> group) {
    // Closing a person's point takes an explicit decision, also where a bot's stands for it.
    boolean mayClose = group.stream().noneMatch(Finding::byPerson);
    if (finding.action() == Action.FIX) {
      return Decision.fix();
    }
    if (!mayClose || finding.action() != Action.DISMISS || finding.reason().isBlank()) {
      return Decision.leave();
    }
    if (finding.verdict() == Verdict.DEFERRED) {
      return Decision.defer(finding.reason());
    }
    // The reviewer was right, and a dismissal would teach a bot the opposite.
    return isAlreadyFixed(finding) && Decision.isCommit(head)
        ? Decision.fixed(head, finding.reason())
        : Decision.dismiss(finding.reason());
  }

  private static boolean isAlreadyFixed(Finding finding) {
    return finding.verdict() == null
        ? finding.has(Evidence.Kind.ALREADY_APPLIED)
        : finding.verdict() == Verdict.ALREADY_FIXED;
  }
}
