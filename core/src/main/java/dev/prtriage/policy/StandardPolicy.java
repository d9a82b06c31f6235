package dev.prtriage.policy;

import dev.prtriage.internal.reasons.EvidenceKinds;
import dev.prtriage.internal.reasons.Reasons;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.model.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The policy table, one method for each group of rows. The first row that applies decides. */
record StandardPolicy(boolean fixesMajor) implements Policy {
  /** The confidence from which a verdict is acted on. */
  static final int SURE = 70;

  /** Files that teams rarely edit by hand for a bot's remark. */
  private static final List<Map.Entry<PathKind, String>> SPECIAL_FILES =
      List.of(
          Map.entry(PathKind.LOCK, "a lock file"),
          Map.entry(PathKind.MIGRATION, "a migration"),
          Map.entry(PathKind.AGENT, "agent instructions"),
          Map.entry(PathKind.GENERATED, "a generated file"));

  /** A program in an agent's folder is code like any other. */
  private static final Pattern AGENT_SCRIPT =
      Pattern.compile("(?:.*/)?\\.(?:claude|codex|gemini|cursor)/.*\\.(?:py|[cm]?[jt]s|sh|rb)");

  @Override
  public Proposal propose(Finding finding) {
    return byLikelyFix(finding)
        .or(() -> byState(finding))
        .or(() -> byRisk(finding))
        .or(() -> byVerdict(finding))
        .or(() -> byEvidence(finding, EvidenceKinds.DISPROOFS, Action.DISMISS))
        .or(() -> byEvidence(finding, Set.of(Evidence.Kind.LIKELY_REMARK), Action.ASK))
        .or(() -> byEvidence(finding, EvidenceKinds.DOUBTS, Action.ASK))
        .or(() -> byEvidence(finding, Set.of(Evidence.Kind.OUTSIDE_DIFF), Action.ASK))
        .or(
            () ->
                finding.unclear()
                    ? ask("It is not clear that this asks for a change.")
                    : Optional.empty())
        .or(() -> byFile(finding))
        .orElseGet(() -> bySeverity(finding));
  }

  /** Only a validator can close it without a person, and then by the rows for any finding. */
  private static Optional<Proposal> byLikelyFix(Finding finding) {
    boolean confirmed = finding.verdict() == Verdict.ALREADY_FIXED && finding.confidence() >= SURE;
    return confirmed || finding.state() == State.RESOLVED || finding.state() == State.REJECTED
        ? Optional.empty()
        : byEvidence(finding, Set.of(Evidence.Kind.LIKELY_FIXED), Action.ASK);
  }

  private static Optional<Proposal> byState(Finding finding) {
    return switch (finding.state()) {
      case RESOLVED -> Optional.of(new Proposal(Action.NONE, "It is resolved."));
      case PENDING -> Optional.of(new Proposal(Action.WAIT, Reasons.ANSWERED));
      case REJECTED -> ask("The reviewer did not accept the answer." + notes(finding));
      case NEW -> Optional.empty();
    };
  }

  private static Optional<Proposal> byRisk(Finding finding) {
    if (finding.severity() == Severity.CRITICAL) {
      return ask(Reasons.personDecides(Severity.CRITICAL) + notes(finding));
    }
    return switch (finding.category()) {
      case SECURITY -> ask(Reasons.personDecides(Category.SECURITY) + notes(finding));
      case QUESTION -> ask("The reviewer asks a question." + notes(finding));
      default -> Optional.empty();
    };
  }

  private static Optional<Proposal> byVerdict(Finding finding) {
    Verdict verdict = finding.verdict();
    if (verdict == null) {
      return Optional.empty();
    }
    if (finding.confidence() < SURE) {
      return ask("The validator is not sure." + notes(finding));
    }
    return switch (verdict) {
      case VALID -> Optional.of(new Proposal(Action.FIX, judged(finding)));
      case FALSE_POSITIVE, ALREADY_FIXED, STYLE_CHOICE ->
          Optional.of(new Proposal(Action.DISMISS, judged(finding)));
      case OUT_OF_SCOPE, DEFERRED, UNCLEAR -> ask(judged(finding));
    };
  }

  private static Optional<Proposal> byEvidence(
      Finding finding, Set<Evidence.Kind> kinds, Action action) {
    return finding.evidence().stream()
        .filter(fact -> kinds.contains(fact.kind()))
        .findFirst()
        .map(
            fact ->
                new Proposal(
                    action, fact.detail().isBlank() ? fact.kind().toString() : fact.detail()));
  }

  private static Optional<Proposal> byFile(Finding finding) {
    if (finding.byPerson()) {
      return Optional.empty();
    }
    return Optional.ofNullable(finding.path())
        .filter(path -> !AGENT_SCRIPT.matcher(path).matches())
        .flatMap(StandardPolicy::describeSpecialFile)
        .flatMap(
            file ->
                ask(
                    finding.severity() == Severity.NITPICK
                        ? "A candidate for dismissal: a bot's nitpick on " + file + "."
                        : "A person decides on a bot's remark on " + file + "."));
  }

  private static Optional<String> describeSpecialFile(String path) {
    return SPECIAL_FILES.stream()
        .filter(kind -> kind.getKey().matches(path))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private Proposal bySeverity(Finding finding) {
    return finding.severity() == Severity.MAJOR && !fixesMajor
        ? new Proposal(Action.ASK, Reasons.personDecides(Severity.MAJOR))
        : new Proposal(
            Action.FIX, finding.wasChecked() ? Reasons.NOTHING_AGAINST : Reasons.NOT_CHECKED);
  }

  private static Optional<Proposal> ask(String reason) {
    return Optional.of(new Proposal(Action.ASK, reason));
  }

  private static String notes(Finding finding) {
    return finding.verdict() == null || finding.reason().isBlank()
        ? ""
        : " " + finding.reason().strip();
  }

  private static String judged(Finding finding) {
    return finding.reason().isBlank()
        ? Reasons.usualFor(Objects.requireNonNull(finding.verdict()))
        : finding.reason().strip();
  }
}
