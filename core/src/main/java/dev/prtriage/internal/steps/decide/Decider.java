package dev.prtriage.internal.steps.decide;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.reviewers.Reviewers;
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
import dev.prtriage.policy.Rules;
import dev.prtriage.policy.Validator;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
    Rules own = rulesFor(snapshot);
    List<RuledFinding> allRuled =
        findings.stream()
            .map(finding -> RuledFinding.of(finding, documents.of(finding), own, themes))
            .toList();
    Judgements judgements =
        judge(
            allRuled.stream()
                .filter(RuledFinding::needsJudgement)
                .map(RuledFinding::finding)
                .toList(),
            () -> new ValidationRequests(findings, parsed.reassurances(), snapshot, conventions));

    Set<String> alsoByPerson =
        findings.stream()
            .filter(finding -> finding.byPerson() && finding.state() != State.RESOLVED)
            .map(Finding::primaryId)
            .collect(Collectors.toSet());
    Map<String, Finding> declined = new HashMap<>();
    findings.stream()
        .filter(
            finding -> finding.answer() == Answer.DISMISSED && finding.state() == State.RESOLVED)
        .forEach(finding -> declined.putIfAbsent(finding.primaryId(), finding));
    Remarks remarks = new Remarks(findings, snapshot, documents);
    Debates debates = new Debates(findings, snapshot, reviewers, documents);
    Set<String> policyFailures = new LinkedHashSet<>();
    List<Finding> decided = new ArrayList<>(findings.size());
    for (RuledFinding ruled : allRuled) {
      Finding finding =
          remarks.mark(
              judgements.find(ruled.finding().id()).map(ruled::judged).orElse(ruled.finding()));
      Finding forPolicy = ruled.forPolicy(finding);
      Proposal proposal =
          ruled
              .proposal()
              .or(() -> declineAgain(forPolicy, declined.get(finding.id())))
              .orElseGet(() -> propose(forPolicy, policyFailures));
      if (proposal.action() == Action.DISMISS
          && (finding.byPerson() || alsoByPerson.contains(finding.id()))) {
        proposal =
            new Proposal(
                Action.ASK,
                "A person made this point, so a person dismisses it. " + proposal.reason());
      }
      if (proposal.action() == Action.FIX && finding.has(Evidence.Kind.LIKELY_FIXED)) {
        proposal = new Proposal(Action.ASK, "It is likely fixed already. " + proposal.reason());
      }
      if (proposal.action() == Action.FIX && finding.isRemark()) {
        proposal = new Proposal(Action.ASK, "It probably asks for nothing.");
      }
      if (proposal.action() == Action.FIX) {
        proposal =
            debates.about(finding).map(why -> new Proposal(Action.ASK, why)).orElse(proposal);
      }
      // A dismissal's reason may be posted as the reply, so it gets no note about the validator.
      boolean unjudged = validator != null && ruled.needsJudgement() && finding.verdict() == null;
      if (unjudged && options.requireVerdicts() && proposal.action() == Action.FIX) {
        proposal = new Proposal(Action.ASK, "A fix needs a verdict.");
      }
      String note =
          unjudged && proposal.action() != Action.DISMISS ? " The validator did not judge it." : "";
      decided.add(
          finding.toBuilder().action(proposal.action()).reason(proposal.reason() + note).build());
    }
    return new Decided(
        decided,
        Stream.concat(judgements.warnings().stream(), policyFailures.stream().limit(5)).toList(),
        options.requireVerdicts() ? judgements.warnings() : List.of());
  }

  private Judgements judge(List<Finding> findings, Supplier<ValidationRequests> source) {
    if (validator == null) {
      return new Judgements();
    }
    ValidationRequests requests = source.get();
    Judgements judgements = new ValidatorRunner(validator, options).run(requests.of(findings));
    if (secondLook != null) {
      judgements.revise(
          new ValidatorRunner(secondLook, options)
              .run(
                  findings.stream()
                      .flatMap(
                          finding ->
                              judgements.findUnsure(finding.id()).stream()
                                  .map(first -> requests.again(finding, first)))
                      .toList()));
    }
    return judgements;
  }

  /** Bots raise a declined point again in each round. Fixing it would undo a person's decision. */
  private static Optional<Proposal> declineAgain(Finding finding, @Nullable Finding earlier) {
    if (earlier == null || finding.state() != State.NEW) {
      return Optional.empty();
    }
    boolean highStakes =
        finding.severity() == Severity.CRITICAL || finding.category() == Category.SECURITY;
    String reason = ("This point was declined before. " + earlier.source().url()).strip();
    return Optional.of(new Proposal(highStakes ? Action.ASK : Action.DISMISS, reason));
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
    UnaryOperator<String> login = name -> Logins.typed(name, () -> viewer);
    return Rules.of(
        rules.toList().stream()
            .map(
                rule ->
                    rule.toBuilder()
                        .reviewers(rule.reviewers().stream().map(login).toList())
                        .build())
            .toList());
  }
}
