package dev.prtriage.cli;

import dev.prtriage.model.Finding;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Answers the findings that are named, and no other. */
abstract class AnswerCommand extends TriageCommand {
  static final String ID_HELP = "A finding's id, or several with commas between them.";

  @Option(names = "--pr", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(
      names = "--group",
      description = "Also answer the other places where the same rule was flagged.")
  boolean group;

  @Mixin final ReplyOptions replies = new ReplyOptions();
  @Mixin final Approval approval = new Approval();

  final List<Finding> select(TriageResult result, String ids) {
    return Stream.of(ids.split(",", -1))
        .map(id -> Session.finding(result, id))
        .flatMap(one -> group ? result.groupOf(one.id()).stream() : Stream.of(one))
        .distinct()
        .toList();
  }

  final int apply(Session session, Plan plan, List<Finding> findings) {
    Terminal terminal = session.terminal();
    if (terminal.canAsk()) {
      findings.forEach(
          one -> terminal.note(terminal.noteStyle().wrap(one.id() + " ", one.title())));
    }
    ApplyOptions options = replies.options();
    return approval.write(
        session,
        () -> session.client().dryRun(plan, options),
        () -> session.client().apply(plan.approve(), options),
        receipt -> Answers.unanswered(receipt, findings));
  }

  /** An answer that is nothing but its text. */
  abstract static class WithText extends AnswerCommand {
    @Parameters(index = "0", paramLabel = "ID", description = ID_HELP)
    String ids = "";

    @Parameters(
        index = "1",
        paramLabel = "TEXT",
        description = "What to tell the reviewer, or - to read it from standard input.")
    String text = "";

    abstract Decision decision(String text);

    @Override
    final int run(Session session) {
      Decision decision = decision(session.invocation().text(text));
      TriageResult result = session.findings(reference);
      List<Finding> findings = select(result, ids);
      return apply(session, Answers.plan(result, findings, finding -> decision), findings);
    }
  }

  @Command(
      footer = {
        "  pr-triage reply a1b2c3d4 \"Which input overflows?\"",
        "  pr-triage reply a1b2c3d4 - --pr acme/shop#12 --yes < answer.md"
      })
  static final class Reply extends WithText {
    @Override
    Decision decision(String text) {
      return Decision.reply(text);
    }
  }

  @Command(
      footer = {
        "  pr-triage dismiss a1b2c3d4 \"This file is generated.\"",
        "  pr-triage dismiss a1b2c3d4,e5f6a7b8 \"Callers check this.\" --pr 12 --yes"
      })
  static final class Dismiss extends WithText {
    @Override
    Decision decision(String text) {
      return Decision.dismiss(text);
    }
  }

  @Command(
      description = "A thread stays open. A finding that has no thread is closed.",
      footer = "  pr-triage defer a1b2c3d4 \"This comes with the new tax rules.\"")
  static final class Defer extends WithText {
    @Override
    Decision decision(String text) {
      return Decision.defer(text);
    }
  }
}
