package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.ConversationComment;
import dev.prtriage.internal.workflow.Write;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequest.Lifecycle;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.Operation;
import dev.prtriage.pulls.PullRequestPlan;
import dev.prtriage.snapshot.Comment.ReviewState;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a {@link PullRequestPlan}. Each operation is sent only if a read shows that it is
 * missing, and is done only if a read afterwards shows it.
 */
public final class OperationRunner {
  private final Call call;
  private final PullRequest seen;
  private final Set<Marker> said = new HashSet<>();
  private Snapshot now;

  private OperationRunner(Call call, PullRequest seen) {
    this.call = call;
    this.seen = seen;
    this.now = call.session().feedback().read(seen.ref().number());
    call.follow(pull().ref());
  }

  public static Receipt run(Call call, PullRequestPlan plan) {
    OperationRunner runner;
    try {
      runner = new OperationRunner(call, plan.pullRequest());
    } catch (ForgeException e) {
      return call.failedAt(Step.READ, e, plan.pullRequest());
    }
    PullRequest before = runner.pull();
    boolean going = true;
    for (Operation operation : plan.operations()) {
      if (going) {
        going = runner.attempt(operation);
      } else {
        call.note(operation.kind().toString(), Result.SKIPPED, "An earlier operation failed.");
      }
    }
    return call.receipt(call.isDryRun() ? before : runner.pull());
  }

  private PullRequest pull() {
    return now.pullRequest();
  }

  private boolean attempt(Operation operation) {
    Write write = Write.of(pull().ref().shortForm(), operation.kind().toString(), "");
    String text = operation.text();
    return switch (operation.kind()) {
      case COMMENT -> comment(text, Marker::ofOwnWords);
      case STATUS_COMMENT -> comment(text, Marker::ofNews);
      case EDIT_COMMENT, DELETE_COMMENT -> new OwnCommentEditor(call, now).run(operation);
      case APPROVE -> review(write, ReviewState.APPROVED, text);
      case REQUEST_CHANGES -> review(write, ReviewState.CHANGES_REQUESTED, text);
      case SET_TITLE -> call.attempt(write, () -> setTitle(write, text));
      case SET_DESCRIPTION -> call.attempt(write, () -> setDescription(write, text));
      case ADD_LABEL -> call.attempt(write, () -> addLabel(write, text));
      case REMOVE_LABEL -> call.attempt(write, () -> removeLabel(write, text));
      case CLOSE -> call.attempt(write, () -> setState(write, Lifecycle.CLOSED));
      case REOPEN -> call.attempt(write, () -> setState(write, Lifecycle.OPEN));
    };
  }

  private boolean comment(String text, BiFunction<String, String, Marker> markerOf) {
    String words = Marker.digestOfWords(text);
    Marker marker = markerOf.apply(seen.headSha(), words);
    // Two comments of one plan need subjects of their own, as a race revises an outcome.
    String name = "comment-" + words;
    if (!said.add(marker)) {
      call.note(name, Step.COMMENT, Result.ALREADY_DONE, pull().url());
      return true;
    }
    return new ConversationComment(call, name, text, marker).post(pull(), () -> now);
  }

  /** Where a review cannot hold text, the text follows the verdict as a comment. */
  private boolean review(Write write, ReviewState verdict, String text) {
    return call.attempt(write, () -> submit(write.withDetail(seen.headSha()), verdict, text))
        && (text.isEmpty()
            || call.session().pullRequestWriter().reviewsHoldText()
            || comment(text, Marker::ofOwnWords));
  }

  private Outcome submit(Write write, ReviewState verdict, String text) {
    readAgain(call.session());
    Writes.requireOwnWritesVisible(now);
    String viewer = Objects.requireNonNull(now.viewer());
    String body =
        call.session().pullRequestWriter().reviewsHoldText() && !text.isEmpty()
            ? call.bodies().finish(call.bodies().ownWords(text, OutgoingText::own), List.of())
            : "";
    PullRequest reviewed = pull().toBuilder().headSha(seen.headSha()).build();
    Predicate<ForgeSession> stands =
        session -> session.pullRequests().hasReview(reviewed, viewer, verdict, body);
    if (stands.test(call.session())) {
      return write.alreadyDone();
    }
    requireReviewable(now, seen);
    call.requireFits(body);
    return send(
        write.withText(body.isEmpty() ? null : body),
        session -> session.pullRequestWriter().review(reviewed, verdict, body),
        stands);
  }

  /** Throws unless the head that was seen can take a review now. */
  static void requireReviewable(Snapshot now, PullRequest seen) {
    PullRequest pull = now.pullRequest();
    if (pull.state() != Lifecycle.OPEN) {
      throw new ForgeException(
          ErrorCode.CLOSED, "The pull request is " + pull.state() + ", so it takes no review.");
    }
    if (!pull.headSha().equals(seen.headSha())) {
      throw new ForgeException(
          ErrorCode.HEAD_MOVED,
          "The head has moved since the plan was made. Look at the new commits, and make the plan again.");
    }
    if (now.viewerHasPendingReview()) {
      throw new ForgeException(
          ErrorCode.PENDING_REVIEW,
          "Your account has an unsent review here. Submit or discard it, then apply the plan again.");
    }
  }

  /** Submits a verdict that has no text, unless it stands, and notes the outcome. */
  static void submitVerdict(Call call, PullRequest seen, Write write, ReviewState verdict) {
    call.attempt(write, () -> new OperationRunner(call, seen).submit(write, verdict, ""));
  }

  private Outcome setTitle(Write write, String wanted) {
    String title = call.session().pullRequestWriter().storedTitle(pull(), wanted);
    return replace(
        write.withText(title),
        "title",
        PullRequest::title,
        writer -> writer.setTitle(pull(), title));
  }

  private Outcome setDescription(Write write, String wanted) {
    String text = call.bodies().ownWords(wanted, Triggers::defuseQuickActions);
    return replace(
        write.withText(text),
        "description",
        PullRequest::description,
        writer -> writer.setDescription(pull(), text));
  }

  private Outcome replace(
      Write write,
      String what,
      Function<PullRequest, String> field,
      Consumer<PullRequestWriter> set) {
    String text = Objects.requireNonNull(write.text());
    if (isSame(field.apply(pull()), text)) {
      return write.alreadyDone();
    }
    if (!isSame(field.apply(pull()), field.apply(seen))) {
      throw new ForgeException(
          ErrorCode.CONFLICT,
          "Someone changed the "
              + what
              + " after the plan was made, so it was not overwritten. Read it, and make the plan again.");
    }
    return send(
        write,
        session -> set.accept(session.pullRequestWriter()),
        session -> isSame(field.apply(readAgain(session)), text));
  }

  /** Forges trim text, and change its line endings. */
  private static boolean isSame(String one, String other) {
    return PlainText.clean(one).strip().equals(PlainText.clean(other).strip());
  }

  private Outcome addLabel(Write write, String name) {
    if (ownLabel(call.session(), name) != null) {
      return write.outcome(Result.ALREADY_DONE, name);
    }
    // Both forges would create a misspelt label without a word.
    String label = find(call.session().backlog().labels(), name);
    if (label == null) {
      throw new ForgeException(
          ErrorCode.NOT_FOUND,
          "The repository has no label \"" + name + "\". Correct it, or create it first.");
    }
    return send(
        write.withDetail(label),
        session -> session.backlogWriter().addLabels(key(), List.of(label)),
        session -> ownLabel(session, label) != null);
  }

  private Outcome removeLabel(Write write, String name) {
    String label = ownLabel(call.session(), name);
    if (label == null) {
      return write.outcome(Result.ALREADY_DONE, name);
    }
    return send(
        write.withDetail(label),
        session -> session.pullRequestWriter().removeLabel(pull(), label),
        session -> ownLabel(session, label) == null);
  }

  private @Nullable String ownLabel(ForgeSession session, String name) {
    return find(session.backlog().read(key()).labels(), name);
  }

  /** GitLab tells labels apart by letter case, so the exact spelling comes first. */
  private static @Nullable String find(List<String> labels, String name) {
    return labels.contains(name)
        ? name
        : labels.stream().filter(name::equalsIgnoreCase).findFirst().orElse(null);
  }

  private IssueKey key() {
    return IssueKey.pullRequest(pull().ref().number());
  }

  private Outcome setState(Write write, Lifecycle wanted) {
    if (pull().state() == wanted) {
      return write.alreadyDone();
    }
    if (pull().state() == Lifecycle.MERGED) {
      throw new ForgeException(
          ErrorCode.CLOSED, "The pull request is merged, so it cannot be closed or reopened.");
    }
    Outcome outcome =
        send(
            write,
            session -> session.pullRequestWriter().setOpen(pull(), wanted == Lifecycle.OPEN),
            session -> readAgain(session).state() == wanted);
    // In a dry run too, later operations see this state.
    now = now.toBuilder().pullRequest(pull().toBuilder().state(wanted).build()).build();
    return outcome;
  }

  private Outcome send(Write write, Consumer<ForgeSession> send, Predicate<ForgeSession> shows) {
    Outcome outcome = call.writeOnce(write, send, shows);
    if (outcome.result() == Result.DONE) {
      requireShown(shows);
    }
    return outcome;
  }

  /** GitLab answers 200 to an edit that it drops. */
  private void requireShown(Predicate<ForgeSession> shows) {
    boolean shown;
    try {
      shown = shows.test(call.session());
    } catch (ForgeException e) {
      throw new ForgeException(
          e.code(), "It was sent, and is unconfirmed; applying again is safe. " + e.getMessage());
    }
    if (!shown) {
      throw new ForgeException(
          ErrorCode.REFUSED,
          "The forge accepted this, but does not show it. Check that the token's account may do it.");
    }
  }

  private PullRequest readAgain(ForgeSession session) {
    if (call.hasSent()) {
      now = session.feedback().read(seen.ref().number());
    }
    return pull();
  }
}
