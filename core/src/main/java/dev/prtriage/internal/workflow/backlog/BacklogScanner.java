package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogItem;
import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.BacklogReport;
import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.LabelRequest;
import dev.prtriage.backlog.Reproducer;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.backlog.classifier.BuiltInLabeller;
import dev.prtriage.internal.workflow.backlog.classifier.ItemType;
import dev.prtriage.internal.workflow.backlog.classifier.LabelSet;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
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
    RepoLabels.check(options.labelNames());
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
    List<Issue> open = distinct(reader.open().stream().filter(Issue::open));
    List<Issue> examples = open.isEmpty() || existing.isEmpty() ? List.of() : examples(open);
    RepoLabels labels = new RepoLabels(existing, options);
    List<BacklogItem> items = open.isEmpty() ? List.of() : propose(labels, examples, open);
    return BacklogReport.builder()
        .envelope(Envelope.of(call.host().agent(), readAt, skipped))
        .repo(current)
        .summary(summary(reader.hasIssues(), existing, examples, open))
        .taxonomy(labels.usedBy(items))
        .found(items)
        .build();
  }

  private List<Issue> examples(List<Issue> open) {
    List<Issue> closed =
        attempt("closed items", () -> reader().closedWithLabels(options.maxExamples()))
            .orElse(List.of());
    return distinct(Stream.concat(open.stream(), closed.stream())).stream()
        .filter(issue -> !issue.labels().isEmpty())
        .sorted(OLDEST_FIRST.reversed())
        .limit(options.maxExamples())
        .toList();
  }

  private List<BacklogItem> propose(RepoLabels labels, List<Issue> examples, List<Issue> open) {
    List<LabelGuess> guesses =
        guess(
            LabelRequest.builder()
                .taxonomy(labels.offered())
                .examples(examples)
                .items(open)
                .build());
    guesses.forEach(labels::admit);
    Map<IssueKey, List<LabelGuess>> byItem = Lists.groupBy(guesses, LabelGuess::item);
    Taxonomy taxonomy = labels.offered();
    List<ItemProposal> proposals =
        open.stream().map(issue -> new ItemProposal(issue, labels, taxonomy)).toList();
    for (Dimension dimension : new TreeSet<>(taxonomy.dimensions().keySet())) {
      LabelSet names = new LabelSet(taxonomy.labels(dimension));
      for (ItemProposal proposal : proposals) {
        List<LabelGuess> own = byItem.getOrDefault(proposal.issue().key(), List.of());
        proposal.addGuess(dimension, names, own, options.minimumConfidence());
      }
    }
    Templates templates =
        new Templates(
            open.stream().allMatch(BacklogScanner::isIssue)
                ? List.of()
                : attempt("templates", () -> reader().templates()).orElse(List.of()));
    proposals.forEach(proposal -> flagDescription(proposal, templates));
    if (options.reproducer() != null) {
      reproduce(options.reproducer(), proposals);
    }
    return proposals.stream().map(ItemProposal::toItem).toList();
  }

  private List<LabelGuess> guess(LabelRequest request) {
    return Optional.ofNullable(options.labeller())
        .flatMap(own -> attempt("labeller", () -> List.copyOf(own.guess(request))))
        .orElseGet(() -> BuiltInLabeller.guess(request));
  }

  private void flagDescription(ItemProposal proposal, Templates templates) {
    Issue issue = proposal.issue();
    Descriptions.toolLeftover(issue.body())
        .ifPresent(why -> proposal.propose(Flag.UNREVIEWED, why));
    if (!isIssue(issue)) {
      templates.howIgnoredBy(issue).ifPresent(how -> proposal.propose(Flag.TEMPLATE_IGNORED, how));
    } else if (!proposal.has(Flag.NEEDS_REPRODUCTION)
        && ItemType.BUG.isAmong(proposal.labels())
        && lacksDetails(issue)) {
      proposal.propose(
          Flag.NEEDS_REPRODUCTION,
          "It reports a bug, and gives no steps, version or error output.");
    }
  }

  private boolean lacksDetails(Issue issue) {
    return !Descriptions.hasReproductionDetails(issue.title() + "\n" + issue.body())
        && attempt("comments of " + issue.key(), () -> comments(issue).stream().map(Comment::body))
            .map(bodies -> bodies.noneMatch(Descriptions::hasReproductionDetails))
            .orElse(false);
  }

  private void reproduce(Reproducer reproducer, List<ItemProposal> proposals) {
    List<ItemProposal> claims =
        proposals.stream()
            .filter(one -> mayBeADefect(one.issue()) && options.reproduceIf().test(one.issue()))
            .limit(options.maxReproductions())
            .toList();
    for (ItemProposal proposal : claims) {
      Issue issue = proposal.issue();
      if (Thread.currentThread().isInterrupted()) {
        skipped.add(
            new SkippedSource(
                "verdicts from " + issue.key() + " on", "The thread was interrupted."));
        return;
      }
      attempt("verdict on " + issue.key(), () -> reproducer.reproduce(issue, comments(issue)))
          .ifPresent(proposal::addVerdict);
    }
  }

  /** An issue that a person labelled a feature or a question has nothing to reproduce. */
  private static boolean mayBeADefect(Issue issue) {
    List<String> labels = issue.labels();
    boolean isOther = ItemType.FEATURE.isAmong(labels) || ItemType.QUESTION.isAmong(labels);
    return isIssue(issue) && (ItemType.BUG.isAmong(labels) || !isOther);
  }

  private static boolean isIssue(Issue item) {
    return item.key().kind() == Issue.Kind.ISSUE;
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
      return Optional.of(Objects.requireNonNull(step.get(), "it returned null"));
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

  /** Returns the latest read of each item, oldest item first. */
  private static List<Issue> distinct(Stream<Issue> issues) {
    Map<IssueKey, Issue> byKey = new HashMap<>();
    issues.forEach(issue -> byKey.put(issue.key(), issue));
    return byKey.values().stream().sorted(OLDEST_FIRST).toList();
  }

  private static String summary(
      boolean hasIssues, List<String> labels, List<Issue> examples, List<Issue> open) {
    long issues = open.stream().filter(BacklogScanner::isIssue).count();
    return (hasIssues ? PlainText.count(issues, "open issue") + " and " : "Issues are turned off. ")
        + PlainText.count(open.size() - issues, "open pull request")
        + ". "
        + (labels.isEmpty() ? "The repository has no labels. " : "")
        + (open.isEmpty()
            ? "There is nothing to label."
            : PlainText.count(examples.size(), "labelled item") + " to learn from.");
  }
}
