package dev.prtriage.cli;

import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.FindingQuery;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Answers the findings that ids or a query choose, and no other. */
abstract class AnswerCommand extends TriageCommand {
  static final String ID_HELP =
      "A finding's id, or several with commas between them. Leave it out with --where.";

  /** Of more findings than this, the first are shown and the rest are counted. */
  private static final int MOST_SHOWN = 8;

  @Option(names = "--pr", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(
      names = "--group",
      description = "Also answer the other places where the same rule was flagged.")
  boolean group;

  @Mixin final WhereOption where = new WhereOption();
  @Mixin final ReplyOptions replies = new ReplyOptions();
  @Mixin final VerbatimOption verbatim = new VerbatimOption();
  @Mixin final Approval approval = new Approval();

  /** What a query could not see, since not everything was read. */
  private Optional<String> unread = Optional.empty();

  /** Returns the findings that this answer can be for, among those that a query chose. */
  List<Finding> answerable(TriageResult chosen) {
    return chosen.select(FindingQuery.ALL);
  }

  /** Returns the findings that the ids name, or else those that {@code --where} chooses. */
  final List<Finding> select(TriageResult result, @Nullable String ids) {
    if (where.isGiven() == (ids != null)) {
      throw new IllegalArgumentException("Give either a finding's id or --where.");
    }
    if (ids == null) {
      unread =
          Optional.ofNullable(result.error())
              .map(gap -> "More findings may match. " + gap.message());
    }
    return (ids == null ? answerable(result.where(where.query())) : Session.findings(result, ids))
        .stream()
            .flatMap(one -> group ? result.groupOf(one.id()).stream() : Stream.of(one))
            .distinct()
            .toList();
  }

  final int apply(Session session, Plan plan, List<Finding> findings) {
    Terminal terminal = session.terminal();
    if (where.isGiven()) {
      int covered = plan.entries().stream().mapToInt(entry -> entry.findingIds().size()).sum();
      String copies =
          covered > findings.size()
              ? ", with " + Style.count(covered - findings.size(), "duplicate")
              : "";
      terminal.hint("The query chooses " + Style.count(findings.size(), "finding") + copies + ".");
    }
    if (terminal.canAsk() || where.isGiven()) {
      list(findings, terminal);
    }
    approval.brief = where.isGiven() && findings.size() > MOST_SHOWN && !approval.dryRun;
    ApplyOptions options = verbatim.addTo(replies.options(), session.invocation());
    return approval.write(
        session,
        () -> session.client().dryRun(plan, options),
        () -> session.client().apply(plan.approve(), options),
        receipt -> Answers.unanswered(receipt, findings).or(() -> unread));
  }

  private void list(List<Finding> findings, Terminal terminal) {
    int shown =
        approval.dryRun || !where.isGiven()
            ? findings.size()
            : Math.min(MOST_SHOWN, findings.size());
    for (Finding one : findings.subList(0, shown)) {
      terminal.note(terminal.noteStyle().wrap(one.id() + " ", Style.oneLine(one.title())));
    }
    if (shown < findings.size()) {
      terminal.hint("And " + (findings.size() - shown) + " more, which --dry-run lists.");
    }
  }

  /**
   * Reads the findings. With {@code --where} the text comes first, so an id or a pull request that
   * was put there would be posted to every reviewer.
   */
  final TriageResult read(Session session, @Nullable String first) {
    if (!where.isGiven() || first == null) {
      return session.findings(reference);
    }
    if (reference == null && namesAPullRequest(session, first)) {
      throw new IllegalArgumentException(
          "Name the pull request with --pr. Here, " + first + " would be taken for your answer.");
    }
    TriageResult result = session.findings(reference);
    String id = first.split(",", 2)[0].toLowerCase(Locale.ROOT);
    if (id.length() >= 4 && result.findings().stream().anyMatch(one -> one.id().startsWith(id))) {
      throw new IllegalArgumentException("Give either a finding's id or --where.");
    }
    return result;
  }

  private static boolean namesAPullRequest(Session session, String text) {
    try {
      // A longer number may be a commit.
      return text.matches("\\d{1,6}") || session.client().parse(text).number() > 0;
    } catch (IllegalArgumentException notOne) {
      return false;
    }
  }

  /** An answer that is nothing but its text. */
  abstract static class WithText extends AnswerCommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = ID_HELP)
    @Nullable String first;

    @Parameters(
        index = "1",
        arity = "0..1",
        paramLabel = "TEXT",
        description = "What to tell the reviewer, or - to read it from standard input.")
    @Nullable String second;

    abstract Decision decision(String text);

    @Override
    final int run(Session session) {
      String text = where.isGiven() && second == null ? first : second;
      if (text == null) {
        throw new IllegalArgumentException(
            "Give a finding's id or --where, and then the text for the reviewer.");
      }
      Decision decision = decision(session.invocation().text(text));
      TriageResult result = read(session, first);
      List<Finding> findings = select(result, second == null ? null : first);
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
        "  pr-triage dismiss --where severity:nitpick \"Style is the formatter's job.\"",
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

  /** An answer that has no text. */
  abstract static class WithoutText extends AnswerCommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = ID_HELP)
    @Nullable String ids;

    abstract Decision decision();

    @Override
    final int run(Session session) {
      TriageResult result = read(session, ids);
      List<Finding> findings = select(result, ids);
      return apply(session, Answers.plan(result, findings, finding -> decision()), findings);
    }
  }

  @Command(
      description =
          "It posts nothing, unless the finding has no thread or an objection has the last word. Then a comment says \"Resolved.\"",
      footer = {"  pr-triage resolve a1b2c3d4", "  pr-triage resolve --where is:remark"})
  static final class Resolve extends WithoutText {
    @Override
    Decision decision() {
      return Decision.resolve();
    }
  }

  @Command(
      description =
          "It takes back an earlier answer with a comment that says \"Reopened.\" A query chooses among the closed and the deferred findings.",
      footer = {"  pr-triage unresolve a1b2c3d4", "  pr-triage unresolve --where severity:nitpick"})
  static final class Unresolve extends WithoutText {
    @Override
    Decision decision() {
      return Decision.unresolve();
    }

    @Override
    List<Finding> answerable(TriageResult chosen) {
      return chosen.findings().stream()
          .filter(finding -> finding.duplicateOf() == null)
          .filter(
              finding -> finding.state() == State.RESOLVED || finding.answer() == Answer.DEFERRED)
          .toList();
    }
  }
}
