package dev.prtriage.plan;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.plan.PlanSection.Field;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes a plan as the Markdown file that {@link PlanReader} reads. */
final class PlanWriter {
  static final String VERSION = "2";
  static final String TASK = "Task";

  private static final String HELP =
      """
      Change any decision, reply, severity, hint for the fixer or commit group. Nothing is written
      until the plan is approved and applied. The decisions are:

      - `fix`: change the code, then reply and resolve
      - `fixed COMMIT`: reply that this commit fixed it, and resolve
      - `dismiss`: reply with the reason, and resolve
      - `reply` or `defer`: reply, and leave the thread open
      - `leave`: write nothing, as for an entry that you delete
      """;

  private final StringBuilder out = new StringBuilder();

  private PlanWriter() {}

  static String write(Plan plan) {
    PlanWriter writer = new PlanWriter();
    writer.opening(plan);
    plan.entries().forEach(writer::entry);
    plan.tasks().forEach(writer::task);
    return writer.out.toString();
  }

  private void opening(Plan plan) {
    out.append("# Plan for ")
        .append(plan.ref().shortForm())
        .append("\n\n")
        .append(HELP)
        .append("\nMade for:\n\n");
    field(Field.FORMAT, VERSION);
    field(Field.URL, plan.ref().toString());
    field(Field.HEAD, plan.headSha());
    if (!plan.origin().unread().isEmpty()) {
      field(Field.UNREAD, MarkdownText.inline(plan.origin().unread()));
    }
  }

  private void entry(PlanEntry entry) {
    heading(entry.id() + " " + MarkdownText.inline(entry.title()));
    field(Field.PLACE, entry.place().isEmpty() ? "" : MarkdownText.code(entry.place()));
    field(Field.REVIEWERS, MarkdownText.inline(String.join(", ", entry.reviewers())));
    field(Field.LINK, PlainText.oneLine(entry.url()));
    field(Field.WHY, MarkdownText.inline(entry.reason()));
    field(Field.DECISION, entry.decision().toString());
    field(Field.REPLY, ReplyField.write(entry));
    field(Field.SEVERITY, entry.severity().toString());
    field(Field.HINT, FreeText.write(entry.hint()));
    field(Field.GROUP, PlainText.oneLine(entry.commitGroup()));
    // Last, so that a file that was cut short cannot pass with half a reply.
    field(Field.SEEN, SeenField.write(entry.seen()));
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
    out.append("\n##").append(PlanSection.escape(" " + text).stripTrailing()).append("\n\n");
  }

  private void field(Field field, String text) {
    out.append("- **")
        .append(field)
        .append(":**")
        .append(PlanSection.escape(" " + text).stripTrailing())
        .append('\n');
  }
}
