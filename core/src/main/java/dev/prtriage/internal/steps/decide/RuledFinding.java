package dev.prtriage.internal.steps.decide;

import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.steps.dedup.DuplicateGroups;
import dev.prtriage.internal.steps.dedup.Themes;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.model.Verdict;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.Proposal;
import dev.prtriage.policy.Rule;
import dev.prtriage.policy.Rules;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finding after the team's rules, with its own confidence.
 *
 * @param proposal what a rule says to do, if one decides
 * @param severityIsSet whether a rule set the severity
 */
record RuledFinding(Finding finding, Optional<Proposal> proposal, boolean severityIsSet) {
  static RuledFinding of(
      Finding finding, DuplicateGroups groups, Document text, Rules rules, Themes themes) {
    List<Rule> matching = finding.isOpen() ? rules.matching(finding) : List.of();
    Finding.Builder ruled =
        finding.toBuilder()
            .confidence(Confidence.of(finding, text, themes.of(finding).agreement()));
    Proposal proposal = null;
    boolean severityIsSet = false;
    for (Rule rule : matching) {
      if (rule.botsOnly() && groups.standsForAPerson(finding)) {
        continue;
      }
      Severity severity = severityIsSet ? null : rule.newSeverity();
      Action action = (proposal == null && finding.state() == State.NEW) ? rule.action() : null;
      if (severity != null) {
        ruled.severity(severity);
        severityIsSet = true;
      }
      if (action != null) {
        proposal = new Proposal(action, rule.reason());
      }
      if (severity != null || action != null) {
        String effect =
            severity == null ? "A team rule applies: " : "A team rule makes it " + severity + ": ";
        ruled.addEvidence(new Evidence(Evidence.Kind.RULE, effect + rule.reason()));
      }
    }
    return new RuledFinding(ruled.build(), Optional.ofNullable(proposal), severityIsSet);
  }

  /** Validator calls are costly, so findings that need no decision are not sent. */
  boolean needsJudgement() {
    return finding.isOpen()
        && finding.state() != State.PENDING
        && proposal.filter(ruled -> ruled.action() == Action.DISMISS).isEmpty();
  }

  /** The policy still sees a critical finding that the validator lowered as critical. */
  Finding forPolicy(Finding judged) {
    return finding.severity() == Severity.CRITICAL
        ? judged.toBuilder().severity(Severity.CRITICAL).build()
        : judged;
  }

  private static @Nullable String unlessBlank(@Nullable String text) {
    return text == null || text.isBlank() ? null : text.strip();
  }

  Finding judged(Judgement judgement) {
    Severity corrected = judgement.severity();
    return finding.toBuilder()
        .verdict(judgement.verdict())
        .confidence(judgement.confidence())
        .reason(judgement.reason())
        .falsePositiveKind(
            judgement.verdict() == Verdict.FALSE_POSITIVE ? judgement.falsePositiveKind() : null)
        .experiment(unlessBlank(judgement.experiment()))
        .approach(unlessBlank(judgement.approach()))
        .draftReply(unlessBlank(judgement.draftReply()))
        .options(judgement.options().stream().filter(option -> !option.isBlank()).limit(3).toList())
        .severity(
            (corrected != null && judgement.isSure() && !severityIsSet)
                ? corrected
                : finding.severity())
        .build();
  }
}
