package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogChange;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.internal.workflow.backlog.classifier.LabelSet;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Writes an approved backlog plan. Each item is read again just before its writes, and only what is
 * missing is sent.
 */
public final class BacklogApplier {

  private final Call call;

  private final Taxonomy taxonomy;
  private final LabelSet existing;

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
    String step = Step.CREATE_LABEL;
    call.attempt(
        label,
        step,
        () -> {
          if (existing.has(label)) {
            return Outcome.of(label, step, Outcome.Result.ALREADY_DONE, "");
          }
          Outcome created =
              call.writeOnce(
                  Write.of(label, step, ""),
                  session -> session.backlogWriter().createLabel(label),
                  session -> new LabelSet(session.backlog().labels()).has(label));
          existing.add(label);
          return created;
        });
  }

  private void write(IssueKey key, BacklogChange change) {
    if (change.labels().isEmpty() && change.comment().isBlank()) {
      return;
    }
    try {
      Issue now = call.session().backlog().read(key);
      if (!now.key().equals(key)) {
        throw new ForgeException(
            ErrorCode.NOT_FOUND,
            "The forge has "
                + now.key()
                + " in its place. Correct the row, or make the plan again.");
      }
      if (!now.open()) {
        note(
            key,
            change.close() ? Step.CLOSE : Step.LABEL,
            change.close() ? Outcome.Result.ALREADY_DONE : Outcome.Result.SKIPPED,
            "It is closed.");
        return;
      }
      label(now, change.labels());
      if (!change.comment().isBlank()) {
        new IssueAnswer(call, key).write(change);
      }
    } catch (ForgeException e) {
      note(key, Step.READ, Outcome.Result.FAILED, e.failure().message());
    }
  }

  private void label(Issue issue, List<String> wanted) {
    List<String> after = new ArrayList<>(issue.labels());
    wanted.stream()
        .map(label -> existing.find(label).orElse(label))
        .distinct()
        .forEach(
            label -> {
              if (mayAdd(issue.key(), label, after)) {
                after.add(label);
              }
            });
    List<String> missing = after.subList(issue.labels().size(), after.size());
    if (!missing.isEmpty()) {
      call.attempt(issue.key().toString(), Step.LABEL, () -> add(issue.key(), missing));
    }
  }

  /** Notes the reason when it returns false. */
  private boolean mayAdd(IssueKey key, String label, List<String> present) {
    Optional<String> conflict = new Conflicts(taxonomy).find(label, present);
    if (new LabelSet(present).has(label)) {
      counts.merge(label, new Count(0, 1), Count::plus);
      note(key, Step.LABEL, Outcome.Result.ALREADY_DONE, label);
    } else if (conflict.isPresent()) {
      note(
          key,
          Step.LABEL,
          Outcome.Result.SKIPPED,
          label + " would contradict " + conflict.get() + ".");
    } else if (existing.has(label)) {
      return true;
    } else if (new LabelSet(taxonomy.newLabels()).has(label)) {
      note(key, Step.LABEL, Outcome.Result.FAILED, label + " could not be created.");
    } else if (taxonomy.dimensionOf(label).isPresent()) {
      note(
          key,
          Step.LABEL,
          Outcome.Result.SKIPPED,
          label + " does not exist, and creating it was not approved.");
    } else {
      note(
          key,
          Step.LABEL,
          Outcome.Result.FAILED,
          "There is no label " + label + ". Correct it, or add it to the labels to create.");
    }
    return false;
  }

  private Outcome add(IssueKey key, List<String> labels) {
    Outcome added =
        call.writeOnce(
            Write.of(key.toString(), Step.LABEL, String.join(", ", labels)),
            session -> session.backlogWriter().addLabels(key, labels),
            session -> session.backlog().read(key).labels().containsAll(labels));
    labels.forEach(label -> counts.merge(label, new Count(1, 0), Count::plus));
    return added;
  }

  private void report(String label, Count count) {
    Outcome.Result added = call.isDryRun() ? Outcome.Result.PLANNED : Outcome.Result.DONE;
    note(
        label,
        Step.COUNT,
        count.added() > 0 ? added : Outcome.Result.ALREADY_DONE,
        count.added()
            + (call.isDryRun() ? " to add, " : " added, ")
            + count.present()
            + " already there");
  }

  private void note(Object subject, String step, Outcome.Result result, String detail) {
    call.note(subject.toString(), step, result, detail);
  }
}
