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
    duplicates =
        Lists.groupBy(
            result.findings().stream().filter(one -> one.duplicateOf() != null).toList(),
            Finding::primaryId);
  }

  /** Lists each open finding, with the decision that its action calls for. */
  Entries proposed() {
    return Entries.of(open(true), closed());
  }

  /** Lists nothing, and knows every finding. */
  Entries undecided() {
    List<PlanEntry> all = open(false);
    all.addAll(closed());
    return Entries.of(List.of(), all);
  }

  private List<PlanEntry> open(boolean decided) {
    List<PlanEntry> entries = new ArrayList<>();
    for (List<Finding> group : result.groups()) {
      for (Finding finding : group) {
        ImmutablePlanEntry.Builder entry = entryFor(finding, group.get(0));
        finding.evidence().stream()
            .filter(fact -> fact.kind() == Evidence.Kind.LIKELY_FIXED)
            .findFirst()
            .ifPresent(fact -> entry.likelyFix(fact.detail()));
        if (decided) {
          decide(entry, finding);
        }
        entries.add(entry.build());
      }
    }
    return entries;
  }

  private List<PlanEntry> closed() {
    return result.findings().stream()
        .filter(finding -> !finding.isOpen())
        .map(finding -> entryFor(finding, finding).build())
        .toList();
  }

  private ImmutablePlanEntry.Builder entryFor(Finding finding, Finding firstOfGroup) {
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
            .decision(Decision.leave())
            .reply("")
            .approach(Objects.toString(finding.approach(), ""))
            .draftReply(Objects.toString(finding.draftReply(), ""))
            .falsePositiveKind(finding.falsePositiveKind())
            .groupId(firstOfGroup.id())
            .context(() -> EntryContext.of(finding, copies))
            .putSeen(finding.id(), SeenField.digestsOf(finding));
    copies.forEach(copy -> entry.putSeen(copy.id(), SeenField.digestsOf(copy)));
    return entry;
  }

  private List<Finding> duplicatesOf(Finding finding) {
    return duplicates.getOrDefault(finding.id(), List.of());
  }

  private void decide(ImmutablePlanEntry.Builder entry, Finding finding) {
    Decision decision = decisionFor(finding);
    entry.decision(decision).reply(replyFor(decision, finding));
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
    if (decision.kind() == Decision.Kind.FIXED) {
      return ReplyWording.fill(options.alreadyFixedWording(), decision);
    }
    String reply = ReplyWording.replyFor(decision, options);
    boolean draftStandsAlone =
        decision.note().equals(Objects.toString(finding.draftReply(), "").strip())
            && decision.kind() != Decision.Kind.FIX
            && FixClaim.commitIn(decision.note()).isEmpty()
            && reply.equals(ReplyWording.replyFor(decision, PlanOptions.defaults()));
    return draftStandsAlone ? decision.note() : reply;
  }

  /** Returns what to tell the reviewer about leaving the code as it is. */
  private static String explanation(Finding finding) {
    Verdict verdict = finding.verdict();
    boolean declines = verdict != null && verdict != Verdict.VALID && verdict != Verdict.UNCLEAR;
    String draft = Objects.toString(finding.draftReply(), "");
    // Where a rule dismisses what the validator upheld, the draft argues the other way.
    if (declines && !draft.isBlank()) {
      return draft;
    }
    return declines && finding.reason().isBlank()
        ? Reasons.usualFor(Objects.requireNonNull(verdict))
        : finding.reason();
  }

  private static boolean isAlreadyFixed(Finding finding) {
    return finding.verdict() == null
        ? finding.has(Evidence.Kind.ALREADY_APPLIED)
        : finding.verdict() == Verdict.ALREADY_FIXED;
  }
}
