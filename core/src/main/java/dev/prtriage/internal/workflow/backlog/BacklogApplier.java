package dev.prtriage.internal.workflow.backlog;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.PLANNED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.backlog.BacklogChange;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.BacklogWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Discussion;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.internal.workflow.backlog.classifier.LabelSet;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Writes an approved backlog plan. Each item is read again just before its writes, and only what is
 * missing is sent.
 */
public final class BacklogApplier {
  private final Call call;
  private final Taxonomy taxonomy;
  private final LabelSet existing;

  /** For each label, how many items were given it, and how many had it. */
  private final Map<String, Count> counts = new TreeMap<>();

  private record Count(int added, int present) {
    Count plus(Count other) {
      return new Count(added + other.added, present + other.present);
    }
  }

  private BacklogApplier(Call call, BacklogReader reader, Taxonomy taxonomy) {
    this.call = call;
    call.follow(reader.repository());
    this.taxonomy = taxonomy;
    this.existing = new LabelSet(reader.labels());
  }

  public static Receipt run(Call call, BacklogPlan plan) {
    BacklogApplier applier;
    try {
      applier = new BacklogApplier(call, call.session().backlog(), plan.taxonomy());
    } catch (ForgeException e) {
      return call.failedAt(Step.READ, e, null);
    }
    plan.taxonomy().newLabels().forEach(applier::create);
    plan.changes().forEach(applier::write);
    applier.counts.forEach(applier::report);
    return call.receipt(null);
  }

  private void create(String label) {
    Write write = Write.of(label, Step.CREATE_LABEL, "");
    if (existing.has(label)) {
      call.note(write.outcome(ALREADY_DONE, ""));
    } else if (sendOnce(
        write,
        writer -> writer.createLabel(label),
        reader -> new LabelSet(reader.labels()).has(label))) {
      existing.add(label);
    }
  }

  private void write(IssueKey key, BacklogChange change) {
    if (change.labels().isEmpty() && change.comment().isBlank()) {
      return;
    }
    String subject = key.toString();
    try {
      Issue now = call.session().backlog().read(key);
      if (!now.key().equals(key)) {
        throw new ForgeException(
            ErrorCode.NOT_FOUND,
            "The forge has "
                + now.key()
                + " in its place. Correct the row, or make the plan again.");
      } else if (!now.open() && change.close()) {
        call.note(subject, Step.CLOSE, ALREADY_DONE, "It is closed.");
      } else if (!now.open()) {
        call.note(subject, Step.LABEL, SKIPPED, "It is closed.");
      } else {
        label(now, change.labels());
        if (!change.comment().isBlank()) {
          answer(key, change);
        }
      }
    } catch (ForgeException e) {
      call.note(subject, Step.READ, FAILED, e.failure().message());
    }
  }

  private void label(Issue issue, List<String> wanted) {
    IssueKey key = issue.key();
    List<String> after = new ArrayList<>(issue.labels());
    for (String label : wanted.stream().map(existing::spelled).distinct().toList()) {
      if (mayAdd(key.toString(), label, after)) {
        after.add(label);
      }
    }
    List<String> missing = after.subList(issue.labels().size(), after.size());
    if (!missing.isEmpty()
        && sendOnce(
            Write.of(key.toString(), Step.LABEL, String.join(", ", missing)),
            writer -> writer.addLabels(key, missing),
            reader -> reader.read(key).labels().containsAll(missing))) {
      missing.forEach(label -> counts.merge(label, new Count(1, 0), Count::plus));
    }
  }

  /** Notes the reason when it returns false. */
  private boolean mayAdd(String item, String label, List<String> present) {
    Optional<String> conflict = new Conflicts(taxonomy).find(label, present);
    if (new LabelSet(present).has(label)) {
      counts.merge(label, new Count(0, 1), Count::plus);
      call.note(item, Step.LABEL, ALREADY_DONE, label);
    } else if (conflict.isPresent()) {
      call.note(item, Step.LABEL, SKIPPED, label + " would contradict " + conflict.get() + ".");
    } else if (existing.has(label)) {
      return true;
    } else if (new LabelSet(taxonomy.newLabels()).has(label)) {
      call.note(item, Step.LABEL, FAILED, label + " could not be created.");
    } else if (taxonomy.dimensionOf(label).isPresent()) {
      call.note(
          item, Step.LABEL, SKIPPED, label + " does not exist, and creating it was not approved.");
    } else {
      String remedy = "Correct it, or add it to the labels to create.";
      call.note(item, Step.LABEL, FAILED, "There is no label " + label + ". " + remedy);
    }
    return false;
  }

  /** Comments once, and closes only after that comment stands. */
  private void answer(IssueKey key, BacklogChange change) {
    Marker marker = Marker.of("backlog", key.toString(), Marker.digestOfWords(change.comment()));
    List<Comment> earlier = discussion(call.session(), key).holding(marker);
    if (!earlier.isEmpty()) {
      call.note(key.toString(), Step.COMMENT, ALREADY_DONE, "");
    }
    boolean stands = !earlier.isEmpty() || comment(key, change.comment(), marker);
    if (!change.close()) {
      return;
    }
    Write close = Write.of(key.toString(), Step.CLOSE, "");
    if (!stands) {
      call.note(close.outcome(SKIPPED, "Its comment was not posted."));
    } else if (!earlier.isEmpty()
        && call.session().backlog().wasReopenedSince(key.number(), earlier.get(0).createdAt())) {
      call.note(close.outcome(SKIPPED, "Someone has reopened it."));
    } else {
      sendOnce(close, writer -> writer.close(key.number()), reader -> !reader.read(key).open());
    }
  }

  private boolean comment(IssueKey key, String text, Marker marker) {
    String body = call.bodies().finish(call.bodies().defused(text), List.of(marker));
    Write write = Write.of(key.toString(), Step.COMMENT, "").withText(body);
    PostedComments comments = new PostedComments(call);
    boolean posted = call.attempt(write, () -> comments.issueComment(key.number(), write));
    comments.confirm(() -> discussion(call.session(), key));
    return posted;
  }

  private static Discussion discussion(ForgeSession session, IssueKey key) {
    return Discussion.ofIssue(session.backlog(), key.number());
  }

  /** Notes the outcome, and returns false if the write failed. */
  private boolean sendOnce(
      Write write, Consumer<BacklogWriter> send, Predicate<BacklogReader> hasLanded) {
    return call.attempt(
        write,
        () ->
            call.writeOnce(
                write,
                session -> send.accept(session.backlogWriter()),
                session -> hasLanded.test(session.backlog())));
  }

  private void report(String label, Count count) {
    Outcome.Result added = call.isDryRun() ? PLANNED : DONE;
    String verb = call.isDryRun() ? " to add, " : " added, ";
    String detail = count.added() + verb + count.present() + " already there";
    call.note(label, Step.COUNT, count.added() > 0 ? added : ALREADY_DONE, detail);
  }
}
