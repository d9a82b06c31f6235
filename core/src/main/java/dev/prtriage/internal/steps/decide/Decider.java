package dev.prtriage.internal.steps.decide;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.dedup.DuplicateGroups;
import dev.prtriage.internal.steps.dedup.Themes;
import dev.prtriage.internal.steps.parse.ParsedFeedback;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.model.Action;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Category;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.policy.Policy;
import dev.prtriage.policy.Proposal;
import dev.prtriage.policy.Rule;
import dev.prtriage.policy.Rules;
import dev.prtriage.policy.Validator;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each checked finding a confidence, an action and a reason. Safe across threads. */
public record Decider(
    Rules rules,
    Policy policy,
    @Nullable Validator validator,
    @Nullable Validator secondLook,
    CodeCheckOptions options,
    Reviewers reviewers) {
  /**
   * Findings with their actions, and what went wrong in the caller's validator or policy.
   *
   * @param missingVerdicts why verdicts that the options require are missing
   */
  public record Decided(
      List<Finding> findings, List<String> warnings, List<String> missingVerdicts) {}

  public Decider withoutValidator() {
    return new Decider(rules, policy, null, null, options, reviewers);
  }

  /**
   * Decides, and keeps the order.
   *
   * @throws dev.prtriage.forge.ForgeException if the validator's program is not installed
   */
  public Decided decide(
      List<Finding> findings,
      Themes themes,
      ParsedFeedback parsed,
      Snapshot snapshot,
      List<Excerpt> conventions) {
    Documents documents = parsed.documents();
    DuplicateGroups groups = new DuplicateGroups(findings);

    Rules own = rulesFor(snapshot);
    List<RuledFinding> allRuled =
        findings.stream()
            .map(finding -> RuledFinding.of(finding, groups, documents.of(finding), own, themes))
            .toList();
    Judgements judgements = new Judgements(options);
    if (validator != null) {
      List<Finding> open =
          allRuled.stream()
              .filter(RuledFinding::needsJudgement)
              .map(RuledFinding::finding)
              .toList();
      ValidationRequests requests =
          new ValidationRequests(groups, parsed.reassurances(), snapshot, conventions);
      judgements.ask(validator, requests.of(open), "The validator left findings unjudged");
      if (secondLook != null) {
        judgements.ask(
            secondLook,
            requests.forUnsure(open, judgements),
            "The second look left findings as they were");
      }
    }

    Remarks remarks = new Remarks(groups, snapshot, documents);
    Debates debates = new Debates(findings, snapshot, reviewers, documents);
    Set<String> policyFailures = new LinkedHashSet<>();
    List<Finding> decided = new ArrayList<>(findings.size());
    for (RuledFinding ruled : allRuled) {
      Finding finding =
          remarks.mark(judgements.find(ruled.finding()).map(ruled::judged).orElse(ruled.finding()));

      Finding forPolicy = ruled.forPolicy(finding);
      Proposal proposal =
          ruled
              .proposal()
              .or(() -> declineAgain(forPolicy, groups.groupOf(finding)))
              .orElseGet(() -> propose(forPolicy, policyFailures));
      boolean unjudged = validator != null && ruled.needsJudgement() && finding.verdict() == null;
      Optional<String> objection =
          switch (proposal.action()) {
            case DISMISS ->
                Optional.of(
                        "A person made this point, so a person dismisses it. " + proposal.reason())
                    .filter(why -> groups.standsForAPerson(finding));
            case FIX -> againstFix(finding, proposal, unjudged, debates);
            default -> Optional.empty();
          };
      Action action = objection.isPresent() ? Action.ASK : proposal.action();
      // A dismissal's reason may be posted as the reply, so it gets no note about the validator.
      String note = unjudged && action != Action.DISMISS ? " The validator did not judge it." : "";
      decided.add(
          finding.toBuilder()
              .action(action)
              .reason(objection.orElse(proposal.reason()) + note)
              .build());
    }
    return new Decided(
        decided,
        Stream.concat(judgements.warnings().stream(), policyFailures.stream().limit(5)).toList(),
        options.requireVerdicts() ? judgements.warnings() : List.of());
  }

  /** Returns why no rule or policy may have the finding fixed without asking. */
  private Optional<String> againstFix(
      Finding finding, Proposal fix, boolean unjudged, Debates debates) {
    if (finding.has(Evidence.Kind.LIKELY_FIXED)) {
      return Optional.of("It is likely fixed already. " + fix.reason());
    }
    if (finding.isRemark()) {
      return Optional.of("It probably asks for nothing.");
    }
    boolean lacksVerdict = unjudged && options.requireVerdicts();
    return debates
        .about(finding)
        .or(() -> lacksVerdict ? Optional.of("A fix needs a verdict.") : Optional.empty());
  }

  /** Bots raise a declined point again in each round. Fixing it would undo a person's decision. */
  private static Optional<Proposal> declineAgain(Finding finding, List<Finding> group) {
    boolean highStakes =
        finding.severity() == Severity.CRITICAL || finding.category() == Category.SECURITY;
    return group.stream()
        .filter(
            earlier -> earlier.answer() == Answer.DISMISSED && earlier.state() == State.RESOLVED)
        .findFirst()
        .filter(earlier -> finding.state() == State.NEW)
        .map(earlier -> ("This point was declined before. " + earlier.source().url()).strip())
        .map(reason -> new Proposal(highStakes ? Action.ASK : Action.DISMISS, reason));
  }

  private Proposal propose(Finding finding, Set<String> failures) {
    if (finding.duplicateOf() != null) {
      return new Proposal(
          Action.NONE,
          finding.reason().isBlank()
              ? "It repeats " + finding.duplicateOf() + "."
              : finding.reason());
    }
    if (!finding.isOpen()) {
      return Policy.standard().propose(finding);
    }
    try {
      return Objects.requireNonNull(policy.propose(finding), "it returned null");
    } catch (RuntimeException e) {
      failures.add("The policy failed, so a person is asked instead: " + Judgements.describe(e));
      return new Proposal(Action.ASK, "The policy failed on this finding.");
    }
  }

  /** Puts the token's account in the place of "@me". Where that is unknown, it matches nobody. */
  private Rules rulesFor(Snapshot snapshot) {
    String viewer = Objects.requireNonNullElse(snapshot.viewer(), "(unknown)");
    List<Rule> resolved = new ArrayList<>();
    for (Rule rule : rules.toList()) {
      List<String> logins =
          rule.reviewers().stream().map(name -> Logins.typed(name, () -> viewer)).toList();
      resolved.add(rule.toBuilder().reviewers(logins).build());
    }
    return Rules.of(resolved);
  }
}
