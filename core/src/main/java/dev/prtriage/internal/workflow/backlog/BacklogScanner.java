package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogItem;
import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.BacklogReport;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.LabelRequest;
import dev.prtriage.backlog.Reproducer;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.Issue;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.backlog.classifier.BuiltInLabeller;
import dev.prtriage.internal.workflow.backlog.classifier.ItemType;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One reading of a backlog, from the forge to the report. It writes nothing. */
public final class BacklogScanner {
  private static final Comparator<Issue> OLDEST_FIRST =
      Comparator.comparing(Issue::createdAt)
          .thenComparing(issue -> issue.key().number())
          .thenComparing(issue -> issue.key().kind());

  private final Call call;
  private final BacklogOptions options;
  private final List<SkippedSource> skipped = new ArrayList<>();

  private BacklogScanner(Call call, BacklogOptions options) {
    this.call = call;
    this.options = options;
  }

  public static BacklogReport run(Call call, RepoRef repo, BacklogOptions options) {
    RepoLabels.check(options);
    try {
      return new BacklogScanner(call, options).report();
    } catch (ForgeException e) {
      return BacklogReport.builder()
          .envelope(call.host().failed(e.failure()))
          .repo(repo)
          .summary("The backlog could not be read.")
          .build();
    }
  }

  private BacklogReport report() {
    Instant readAt = call.host().timestamp();
    BacklogReader reader = reader();
    RepoRef current = reader.repository();
    List<String> existing = reader.labels();
    List<Issue> open =
        distinct(reader.open().stream().filter(Issue::open)).sorted(OLDEST_FIRST).toList();
    List<Issue> examples = open.isEmpty() || existing.isEmpty() ? List.of() : examples(open);
    RepoLabels labels = new RepoLabels(existing, options);
    List<BacklogItem> items =
        open.isEmpty()
            ? List.of()
            : propose(
                labels,
                LabelRequest.builder()
                    .taxonomy(labels.offered())
                    .examples(examples)
                    .items(open)
                    .build());
    return BacklogReport.builder()
        .envelope(Envelope.of(call.host().agent(), readAt, skipped))
        .repo(current)
        .summary(summary(reader.hasIssues(), existing, examples, open))
        .taxonomy(
            labels.with(items.stream().flatMap(item -> item.proposal().labels().stream()).toList()))
        .found(items)
        .build();
  }

  private List<Issue> examples(List<Issue> open) {
    List<Issue> closed =
        attempt("closed items", () -> reader().closedWithLabels(options.maxExamples()))
            .orElse(List.of());
    return distinct(Stream.concat(open.stream(), closed.stream()))
        .filter(issue -> !issue.labels().isEmpty())
        .sorted(OLDEST_FIRST.reversed())
        .limit(options.maxExamples())
        .toList();
  }

  private List<BacklogItem> propose(RepoLabels labels, LabelRequest request) {
    List<LabelGuess> guessed = guess(request);
    guessed.forEach(labels::admit);
    Taxonomy taxonomy = labels.offered();
    List<ItemProposal> proposals =
        request.items().stream().map(issue -> new ItemProposal(issue, taxonomy)).toList();
    Templates templates =
        new Templates(
            proposals.stream().allMatch(ItemProposal::isIssue)
                ? List.of()
                : attempt("templates", () -> reader().templates()).orElse(List.of()));
    Guesses guesses = new Guesses(guessed, taxonomy, options.minimumConfidence());
    for (ItemProposal proposal : proposals) {
      guesses.addTo(proposal);
      Descriptions.toolLeftover(proposal.issue().body())
          .ifPresent(leak -> proposal.propose(labels.name(Flag.UNREVIEWED), leak));
      if (!proposal.isIssue()) {
        templates
            .howIgnoredBy(proposal.issue())
            .ifPresent(how -> proposal.propose(labels.name(Flag.TEMPLATE_IGNORED), how));
      } else if (!proposal.has(labels.name(Flag.NEEDS_REPRODUCTION)) && isBareBugReport(proposal)) {
        proposal.propose(
            labels.name(Flag.NEEDS_REPRODUCTION),
            "It reports a bug, and gives no steps, version or error output.");
      }
    }
    Reproducer reproducer = options.reproducer();
    if (reproducer != null) {
      reproduce(reproducer, proposals, new ReproductionProposer(labels));
    }
    return proposals.stream().map(ItemProposal::toItem).toList();
  }

  private List<LabelGuess> guess(LabelRequest request) {
    return Optional.ofNullable(options.labeller())
        .flatMap(own -> attempt("labeller", () -> List.copyOf(own.guess(request))))
        .orElseGet(() -> new BuiltInLabeller().guess(request));
  }

  private boolean isBareBugReport(ItemProposal proposal) {
    Issue issue = proposal.issue();
    return proposal.labels().stream().anyMatch(ItemType.BUG::isNamedBy)
        && !Descriptions.hasReproductionDetails(issue.title() + "\n" + issue.body())
        && attempt("comments of " + issue.key(), () -> comments(issue))
            .filter(
                comments ->
                    comments.stream()
                        .noneMatch(comment -> Descriptions.hasReproductionDetails(comment.body())))
            .isPresent();
  }

  private void reproduce(
      Reproducer reproducer, List<ItemProposal> proposals, ReproductionProposer verdicts) {
    List<ItemProposal> claims =
        proposals.stream()
            .filter(BacklogScanner::mayBeADefect)
            .filter(proposal -> options.reproduceIf().test(proposal.issue()))
            .limit(options.maxReproductions())
            .toList();
    for (ItemProposal proposal : claims) {
      if (Thread.currentThread().isInterrupted()) {
        skipped.add(
            new SkippedSource(
                "verdicts from " + proposal.issue().key() + " on", "The thread was interrupted."));
        return;
      }
      attempt(
              "verdict on " + proposal.issue().key(),
              () ->
                  Objects.requireNonNull(
                      reproducer.reproduce(proposal.issue(), comments(proposal.issue())),
                      "it returned null"))
          .ifPresent(reproduction -> verdicts.addTo(proposal, reproduction));
    }
  }

  /** An issue that a person labelled a feature or a question has nothing to reproduce. */
  private static boolean mayBeADefect(ItemProposal proposal) {
    List<String> labels = proposal.issue().labels();
    return proposal.isIssue()
        && (labels.stream().anyMatch(ItemType.BUG::isNamedBy)
            || labels.stream()
                .noneMatch(
                    label ->
                        ItemType.FEATURE.isNamedBy(label) || ItemType.QUESTION.isNamedBy(label)));
  }

  private List<Comment> comments(Issue issue) {
    return issue.commentCount() == 0
        ? List.of()
        : reader().comments(issue.key().number()).stream()
            .filter(comment -> !comment.internal())
            .toList();
  }

  /**
   * Runs a step that the report can do without. A missing program would fail every time, so it ends
   * the call.
   */
  private <T> Optional<T> attempt(String source, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (ForgeException e) {
      if (e.code() == ErrorCode.PROGRAM_MISSING) {
        throw e;
      }
      skipped.add(new SkippedSource(source, e.failure().message()));
    } catch (RuntimeException e) {
      skipped.add(new SkippedSource(source, "It threw " + PlainText.oneLine(e.toString(), 300)));
    }
    return Optional.empty();
  }

  /** Each reader has a deadline of its own, so a slow reproducer costs no later read. */
  private BacklogReader reader() {
    return call.session().backlog();
  }

  private static Stream<Issue> distinct(Stream<Issue> issues) {
    return issues
        .collect(Collectors.toMap(Issue::key, issue -> issue, (first, later) -> later))
        .values()
        .stream();
  }

  private static String summary(
      boolean hasIssues, List<String> labels, List<Issue> examples, List<Issue> open) {
    long issues = open.stream().filter(item -> item.key().kind() == Issue.Kind.ISSUE).count();
    return (hasIssues ? PlainText.count(issues, "open issue") + " and " : "Issues are turned off. ")
        + PlainText.count(open.size() - issues, "open pull request")
        + ". "
        + (labels.isEmpty() ? "The repository has no labels. " : "")
        + (open.isEmpty()
            ? "There is nothing to label."
            : PlainText.count(examples.size(), "labelled item") + " to learn from.");
  }
}
