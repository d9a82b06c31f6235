package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.Reproduction;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.backlog.classifier.ItemType;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a reproducer's verdict into a proposal. */
record ReproductionProposer(RepoLabels labels) {
  private static final int LONGEST_QUOTE = 4000;

  void addTo(ItemProposal proposal, Reproduction reproduction) {
    proposal.verdict(reproduction);
    String reason =
        "The verdict is "
            + reproduction.verdict()
            + ". "
            + PlainText.oneLine(reproduction.tried(), 300);
    if (reproduction.verdict() != Reproduction.Result.UNCLEAR) {
      // A real attempt overrides the guess from the text.
      proposal.withdraw(labels.name(Flag.NEEDS_REPRODUCTION)::equals);
    }
    switch (reproduction.verdict()) {
      case REPRODUCED -> proposal.propose(labels.name(Flag.REPRODUCED), reason);
      case FIXED_UNRELEASED -> proposal.propose(labels.name(Flag.FIXED_UNRELEASED), reason);
      case NEEDS_ENVIRONMENT ->
          proposal.propose(labels.needsEnvironment(reproduction.environment()), reason);
      case NOT_A_DEFECT -> {
        proposal.withdraw(ItemType.BUG::isNamedBy);
        proposal.propose(labels.name(Flag.NOT_A_DEFECT), reason);
      }
      case NEEDS_INFORMATION -> {
        // If it has the label already, the reporter was asked before.
        if (proposal.propose(labels.name(Flag.NEEDS_REPRODUCTION), reason)) {
          proposal.comment(
              "We need more to reproduce this. Please add the steps, the version that you use, and any error output."
                  + tried(reproduction),
              false);
        }
      }
      case NOT_REPRODUCIBLE -> close(proposal, reproduction, reason);
      case UNCLEAR -> proposal.note(reason);
    }
  }

  private void close(ItemProposal proposal, Reproduction reproduction, String reason) {
    String waitsElsewhere = labels.name(Flag.NEEDS_ENVIRONMENT).toLowerCase(Locale.ROOT);
    Optional<String> objection =
        proposal.issue().labels().stream()
            .filter(
                label ->
                    Stream.of(Flag.REPRODUCED, Flag.FIXED_UNRELEASED)
                            .anyMatch(
                                flag ->
                                    flag.isNamedBy(label)
                                        || label.equalsIgnoreCase(labels.name(flag)))
                        || label.toLowerCase(Locale.ROOT).startsWith(waitsElsewhere))
            .findFirst();
    if (objection.isPresent()) {
      proposal.note("Left open, because it is labelled " + objection.get() + ". " + reason);
      return;
    }
    proposal.withdraw(labels.name(Flag.UNSURE)::equals);
    proposal.note("Close. " + reason);
    proposal.comment(
        "We could not reproduce this, so we are closing it. If it still happens, please reply with the steps and your version."
            + tried(reproduction),
        true);
  }

  private static String tried(Reproduction reproduction) {
    return reproduction.tried().isBlank()
        ? ""
        : "\n\nWhat was tried:\n\n"
            + MarkdownText.quote(PlainText.shorten(reproduction.tried(), LONGEST_QUOTE));
  }
}
