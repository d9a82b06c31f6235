package dev.prtriage.plan;

import dev.prtriage.internal.marker.FixClaim;
import dev.prtriage.internal.reasons.Reasons;
import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Verdict;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns the actions of a result into the entries of a plan. */
final class Proposer {

  private final TriageResult result;
  private final PlanOptions options;
  private final Map<String, List<Finding>> duplicates;

  Proposer(TriageResult result, PlanOptions options) {
    this.result = result;
    this.options = options;
    duplicates = Lists.groupBy(result.findings(), one -> Objects.toString(one.duplicateOf(), ""));
  }

  /** Knows every finding. If asked to propose, it lists the open ones with their decisions. */
  Entries entries(boolean propose) {
    List<PlanEntry> listed = new ArrayList<>();
    List<PlanEntry> unlisted = new ArrayList<>();
    for (List<Finding> group : result.groups()) {
      for (Finding finding : group) {
        Decision decision = propose ? decisionFor(finding) : Decision.leave();
        (propose ? listed : unlisted).add(entryFor(finding, group.get(0), decision));
      }
    }
    result.findings().stream()
        .filter(finding -> !finding.isOpen())
        .forEach(finding -> unlisted.add(entryFor(finding, finding, Decision.leave())));
    return new Entries(listed, unlisted);
  }

  private PlanEntry entryFor(Finding finding, Finding firstOfGroup, Decision decision) {
    List<Finding> copies = duplicatesOf(finding);
    ImmutablePlanEntry.Builder entry =
        ImmutablePlanEntry.builder()
            .id(finding.id())
            .title(finding.title())
            .place(Places.of(finding.path(), finding.startLine(), finding.endLine()))
            .reviewers(finding.reviewers())
            .url(finding.source().url())
            .reason(Reasons.withVerdict(finding))
            .severity(finding.severity())
            .decision(decision)
            .reply(replyFor(decision, finding))
            .approach(Objects.toString(finding.approach(), ""))
            .draftReply(Objects.toString(finding.draftReply(), ""))
            .falsePositiveKind(finding.falsePositiveKind())
            .groupId(firstOfGroup.id())
            .context(() -> EntryContext.fields(new EntryContext(finding, copies)::text))
            .putSeen(finding.id(), SeenField.digestsOf(finding));
    copies.forEach(copy -> entry.putSeen(copy.id(), SeenField.digestsOf(copy)));
    finding.evidence().stream()
        .filter(fact -> fact.kind() == Evidence.Kind.LIKELY_FIXED && finding.isOpen())
        .findFirst()
        .ifPresent(fact -> entry.likelyFix(fact.detail()));
    return entry.build();
  }

  private List<Finding> duplicatesOf(Finding finding) {
    return duplicates.getOrDefault(finding.id(), List.of());
  }

  private Decision decisionFor(Finding finding) {
    if (finding.action() == Action.FIX) {
      return Decision.fix();
    }
    // Closing a person's point takes an explicit decision, also where a bot's stands for it.
    boolean byPerson =
        finding.byPerson() || duplicatesOf(finding).stream().anyMatch(Finding::byPerson);
    String explanation = explanation(finding);
    if (byPerson || finding.action() != Action.DISMISS || explanation.isBlank()) {
      return Decision.leave();
    }
    if (finding.verdict() == Verdict.DEFERRED) {
      return Decision.defer(explanation);
    }
    // The reviewer was right, and a dismissal would teach a bot the opposite.
    String head = result.pullRequest().headSha();
    return isAlreadyFixed(finding) && Decision.isCommit(head)
        ? Decision.fixed(head, explanation)
        : Decision.dismiss(explanation);
  }

  /** A draft is a whole reply, and needs no opening unless the caller has set one. */
  private String replyFor(Decision decision, Finding finding) {
    Decision.Kind kind = decision.kind();
    String wording =
        kind == Decision.Kind.FIXED ? options.alreadyFixedWording() : options.wordingOf(kind);
    boolean draftStandsAlone =
        (kind == Decision.Kind.DISMISS || kind == Decision.Kind.DEFER)
            && decision.note().equals(Objects.toString(finding.draftReply(), "").strip())
            && FixClaim.commitIn(decision.note()).isEmpty()
            && wording.equals(PlanOptions.defaults().wordingOf(kind));
    return draftStandsAlone ? decision.note() : decision.worded(wording);
  }

  /** Returns what to tell the reviewer about leaving the code as it is. */
  private static String explanation(Finding finding) {
    Verdict verdict = finding.verdict();
    // Where a rule dismisses what the validator upheld, the draft argues the other way.
    if (verdict == null || verdict == Verdict.VALID || verdict == Verdict.UNCLEAR) {
      return finding.reason();
    }
    String reason = finding.reason().isBlank() ? Reasons.usualFor(verdict) : finding.reason();
    String draft = Objects.toString(finding.draftReply(), "");
    return draft.isBlank() ? reason : draft;
  }

  private static boolean isAlreadyFixed(Finding finding) {
    return finding.verdict() == null
        ? finding.has(Evidence.Kind.ALREADY_APPLIED)
        : finding.verdict() == Verdict.ALREADY_FIXED;
  }
}
