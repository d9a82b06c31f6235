package dev.prtriage.plan;

import dev.prtriage.internal.reasons.Reasons;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.plan.PlanSection.Field;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes a plan as the Markdown file that {@link PlanReader} reads. */
final class PlanWriter {

  static final String TASK = "Task";

  private static final PlanSyntax SYNTAX = PlanSyntax.FORMAT_2;
  private static final String HELP =
      """
      Change any decision, reply, severity, hint for the fixer or commit group. Quoted text is only
      for reading. Nothing is written until the plan is approved and applied. The decisions are:

      - `fix`: change the code, then reply and resolve; without an agent, only as the entry shows
      - `fixed COMMIT`: reply that this commit fixed it, and resolve
      - `dismiss`: reply with the reason, and resolve
      - `reply` or `defer`: reply, and leave the thread open
      - `resolve` or `unresolve`: close it, or open it again, with no reply
      - `leave`: write nothing, as for an entry that you delete
      """;
  private static final String REASON_HELP =
      "\nWhere an entry has no `Why`, the checks found nothing against the finding.\n";
  private static final String DRAFT_HELP =
      "\nTo post a draft, change `leave` to `reply`, `dismiss` or `defer`, and keep the reply empty.\n";
  private static final String GROUP_HELP =
      "\nA decision also covers each `Also` line of its entry. Delete a line to leave that place alone.\n";
  private static final String CLOSE_HELP =
      """

      A later push has likely fixed %s, at the end of this file. To close all that say `leave`,
      change `Close` below to `yes`, and delete the entry of any that is not fixed.
      """;

  private final StringBuilder out = new StringBuilder();

  private PlanWriter() {}

  static String write(Plan plan) {
    PlanWriter writer = new PlanWriter();
    Collection<List<PlanEntry>> groups = Lists.groupBy(plan.entries(), PlanWriter::shared).values();
    writer.opening(plan, groups);
    groups.forEach(writer::entry);
    plan.tasks().forEach(writer::task);
    return writer.out.toString();
  }

  /** Entries of one group share a section for as long as all that it says once is the same. */
  private static List<Object> shared(PlanEntry one) {
    return List.of(
        one.groupId(),
        one.decision().toString(),
        one.reply(),
        one.ownWords() && !one.reply().isEmpty(),
        one.severity(),
        one.hint(),
        one.commitGroup(),
        one.approach(),
        Objects.toString(one.falsePositiveKind()),
        draftOf(one),
        one.likelyFix());
  }

  private static String draftOf(PlanEntry entry) {
    return entry.decision().kind() == Decision.Kind.LEAVE ? entry.draftReply() : "";
  }

  private void opening(Plan plan, Collection<List<PlanEntry>> groups) {
    long likelyFixed = plan.entries().stream().filter(Plan::awaitsClosing).count();
    out.append("# Plan for ").append(plan.ref().shortForm()).append("\n\n");
    out.append(PlanTotals.of(plan)).append("\n\n").append(HELP);
    if (plan.entries().stream().anyMatch(entry -> entry.reason().equals(Reasons.NOTHING_AGAINST))) {
      out.append(REASON_HELP);
    }
    if (plan.entries().stream().anyMatch(entry -> !draftOf(entry).isBlank())) {
      out.append(DRAFT_HELP);
    }
    if (groups.size() < plan.entries().size()) {
      out.append(GROUP_HELP);
    }
    if (likelyFixed > 0) {
      out.append(CLOSE_HELP.formatted(PlainText.count(likelyFixed, "finding")));
    }
    out.append("\nMade for:\n\n");
    field(Field.FORMAT, formatOf(plan));
    field(Field.URL, plan.ref().toString());
    field(Field.HEAD, plan.headSha());
    optional(Field.UNREAD, MarkdownText.inline(plan.origin().unread()));
    optional(Field.CLOSE, likelyFixed > 0 ? "no" : "");
  }

  /** Format 3 adds two decisions. A plan without them stays one that release 0.2.0 can read. */
  private static String formatOf(Plan plan) {
    return plan.entries().stream()
            .map(entry -> entry.decision().kind())
            .anyMatch(kind -> kind == Decision.Kind.RESOLVE || kind == Decision.Kind.UNRESOLVE)
        ? "3"
        : "2";
  }

  private void entry(List<PlanEntry> group) {
    PlanEntry entry = group.get(0);
    String reply = ReplyField.write(entry);
    heading(entry.id() + " " + MarkdownText.inline(entry.title()));
    field(Field.SEVERITY, entry.severity().toString());
    field(Field.PLACE, placeOf(entry));
    field(Field.REVIEWERS, MarkdownText.inline(String.join(", ", entry.reviewers())));
    field(Field.LINK, PlainText.oneLine(entry.url()));
    Map<Field, String> context = entry.context().get();
    for (Field field : Field.CONTEXT) {
      String text = context.getOrDefault(field, "");
      if (!text.isBlank()) {
        line(field, text);
      }
    }
    group.stream().skip(1).forEach(other -> furtherPlace(other, entry));
    optional(Field.CHANGED, MarkdownText.inline(entry.likelyFix()));
    String implied = entry.likelyFix().isEmpty() ? Reasons.NOTHING_AGAINST : entry.likelyFix();
    if (!entry.reason().equals(implied)) {
      field(Field.WHY, MarkdownText.inline(entry.reason()));
    }
    optional(Field.MISTAKE, Objects.toString(entry.falsePositiveKind(), ""));
    optional(Field.APPROACH, FreeText.write(entry.approach()));
    optional(Field.DRAFT, ReplyField.writeLiteral(draftOf(entry)));
    field(Field.DECISION, entry.decision().toString());
    field(Field.REPLY, reply);
    if (mayBeFixed(entry) || !entry.hint().isEmpty() || !entry.commitGroup().isEmpty()) {
      field(Field.HINT, FreeText.write(entry.hint()));
      field(Field.GROUP, PlainText.oneLine(entry.commitGroup()));
    }
    // Last, so that a file that was cut short cannot pass with half a reply.
    field(Field.SEEN, SeenField.write(entry.seen()) + SeenField.replyItem(reply, entry.ownWords()));
  }

  /** Only these entries offer the fixer's fields. They can be typed into any other. */
  private static boolean mayBeFixed(PlanEntry entry) {
    Decision.Kind kind = entry.decision().kind();
    return kind == Decision.Kind.FIX
        || (kind == Decision.Kind.LEAVE && entry.likelyFix().isEmpty());
  }

  private void furtherPlace(PlanEntry entry, PlanEntry first) {
    String url = MarkdownText.isWebAddress(entry.url()) ? " " + entry.url() : "";
    String record = " (" + SeenField.write(entry.seen()) + ")";
    field(
        Field.ALSO,
        (placeOf(entry) + url + record).strip()
            + ifOther(entry.title(), first.title())
            + ifOther(entry.reason(), first.reason())
            + entry.context().get().getOrDefault(Field.ALSO, ""));
  }

  private static String ifOther(String text, String shownAbove) {
    return text.equals(shownAbove) ? "" : "\n  " + MarkdownText.inline(text);
  }

  private static String placeOf(PlanEntry entry) {
    return entry.place().isEmpty() ? "" : MarkdownText.code(entry.place());
  }

  private void task(Task task) {
    heading(TASK);
    field(Field.DO, FreeText.write(task.instruction()));
    field(
        Field.FILES, task.paths().stream().map(CodeSpans::wrap).collect(Collectors.joining(", ")));
    field(Field.GROUP, PlainText.oneLine(task.commitGroup()));
    field(Field.BRANCH, Objects.toString(task.sideBranch(), ""));
  }

  private void heading(String text) {
    out.append("\n##").append(SYNTAX.escape(" " + text).stripTrailing()).append("\n\n");
  }

  private void optional(Field field, String text) {
    if (!text.isBlank()) {
      field(field, text);
    }
  }

  private void field(Field field, String text) {
    line(field, " " + text);
  }

  private void line(Field field, String afterName) {
    out.append("- **" + field + ":**" + SYNTAX.escape(afterName).stripTrailing() + "\n");
  }
}
