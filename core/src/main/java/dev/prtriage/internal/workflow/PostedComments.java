package dev.prtriage.internal.workflow;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Posts the marked comments of one call, and afterwards deletes those that another call had posted
 * first. No forge has a lock, so two calls can both find a marker missing and both post. Each then
 * sees the same order, so the earliest copy is never deleted.
 */
public final class PostedComments {
  private final Call call;
  private final List<Post> posts = new ArrayList<>();

  /** How the forge named a new comment. What it did not say is "". */
  private record Name(String id, String url) {
    static final Name UNKNOWN = new Name("", "");

    boolean matches(Comment comment) {
      return id.isEmpty() ? comment.url().equals(url) : comment.id().equals(id);
    }
  }

  private record Post(Write write, Name name) {}

  public PostedComments(Call call) {
    this.call = call;
  }

  /** Posts a body in the conversation. */
  public void comment(PullRequest pull, String subject, String step, String body) {
    comment(pull, Write.of(subject, step, "").withText(body), null);
  }

  /**
   * Posts the text of a write, or in a dry run lists it: in a thread, or else in the conversation.
   */
  public Outcome comment(PullRequest pull, Write write, @Nullable ReviewThread thread) {
    String body = Objects.requireNonNull(write.text());
    call.requireFits(body);
    return post(
        write,
        session -> {
          FeedbackWriter writer = session.writer();
          Comment posted =
              thread == null ? writer.comment(pull, body) : writer.reply(pull, thread, body);
          return new Name(posted.id(), posted.url());
        },
        Writes.hasMarker(pull, markersOf(write).get(0)));
  }

  /** As {@link #comment}, in a new thread. */
  public Outcome lineComment(PullRequest pull, Write write, LineComment comment) {
    call.requireFits(comment.text());
    return post(
        write,
        session -> new Name("", session.pullRequestWriter().comment(pull, comment)),
        Writes.hasMarker(pull, markersOf(write).get(0)));
  }

  /** As {@link #comment}, on an issue. */
  public Outcome issueComment(int issue, Write write) {
    String body = Objects.requireNonNull(write.text());
    return post(
        write,
        session -> new Name(session.backlogWriter().postComment(issue, body).orElse(""), ""),
        session -> Discussion.ofIssue(session.backlog(), issue).has(markersOf(write).get(0)));
  }

  /** A write that names no place gets the new comment's address. */
  private Outcome post(
      Write write, Function<ForgeSession, Name> send, Predicate<ForgeSession> hasLanded) {
    Function<ForgeSession, Optional<Name>> find =
        session -> hasLanded.test(session) ? Optional.of(Name.UNKNOWN) : Optional.empty();
    return call.write(
        write,
        () -> {
          Name name = call.writes().create(send, find);
          posts.add(new Post(write, name));
          return write.detail().isEmpty() ? write.outcome(Result.DONE, name.url()) : write.done();
        });
  }

  private static List<Marker> markersOf(Write write) {
    return Marker.in(Objects.requireNonNull(write.text()));
  }

  /**
   * Reads the pull request again if anything was posted, and {@linkplain #withdrawCopies withdraws
   * copies}. Returns whether anything was deleted.
   */
  public boolean confirm(PullRequest pull) {
    return confirm(() -> Discussion.of(call.readWhole(pull), call.trust()));
  }

  /** As above, with a read of the caller's. */
  public boolean confirm(Supplier<Discussion> read) {
    try {
      return !posts.isEmpty() && withdrawCopies(read.get());
    } catch (ForgeException e) {
      noteUnconfirmed(call, e);
      return false;
    }
  }

  public static void noteUnconfirmed(Call call, ForgeException failure) {
    call.note(
        Step.CONFIRM,
        Result.FAILED,
        "The writes are unconfirmed; applying again is safe. " + failure.getMessage());
  }

  /**
   * Deletes each comment of this call whose every marker stands in an earlier, trusted comment.
   *
   * @param last a read that began after the last post
   * @return whether anything was deleted
   */
  public boolean withdrawCopies(Discussion last) {
    Map<String, List<Comment>> byKey = last.byMarker();
    boolean deleted = false;
    for (Post post : posts) {
      List<List<Comment>> copies =
          markersOf(post.write()).stream()
              .map(one -> byKey.getOrDefault(one.key(), List.of()))
              .toList();
      if (copies.stream().anyMatch(holders -> holders.size() > 1)) {
        deleted |= withdraw(post, copies, last);
      }
    }
    return deleted;
  }

  /** Takes, for each marker of the post, the comments that hold it, oldest first. */
  private boolean withdraw(Post post, List<List<Comment>> copies, Discussion last) {
    if (post.name().equals(Name.UNKNOWN)) {
      return keep(post, "The forge's answer was lost, so it is unknown which copy is this call's.");
    }
    Optional<Comment> found =
        copies.get(0).stream().filter(last::isOwn).filter(post.name()::matches).findFirst();
    if (found.isEmpty()) {
      return false;
    }
    Comment ours = found.get();
    long repeated = copies.stream().filter(holders -> holders.indexOf(ours) > 0).count();
    if (repeated == 0) {
      return false; // Ours is the earliest, and the other call deletes its own.
    }
    if (repeated < copies.size()) {
      return keep(post, "It also holds answers that no other comment has. " + ours.url());
    }
    if (last.answered().contains(ours)) {
      return keep(post, "Someone has already replied to it. " + ours.url());
    }
    return delete(post, ours, copies.get(0).get(0), last);
  }

  private boolean delete(Post post, Comment ours, Comment earliest, Discussion last) {
    try {
      call.writeRepeatable(post.write(), session -> last.delete().accept(session, ours));
    } catch (ForgeException e) {
      String why = "Another call posted the same first. Delete this copy by hand: " + ours.url();
      note(post, Result.FAILED, why + " " + e.getMessage());
      return false;
    }
    for (String subject : post.write().subjects()) {
      call.revise(subject, post.write().step(), Result.ALREADY_DONE, earliest.url());
    }
    note(
        post,
        Result.DONE,
        "Another call posted the same first, so this call deleted its own copy.");
    return true;
  }

  private boolean keep(Post post, String why) {
    note(post, Result.SKIPPED, "Another call posted the same, and this copy stays. " + why);
    return false;
  }

  private void note(Post post, Result result, String detail) {
    call.note(post.write().subjects(), Step.WITHDRAW, result, detail);
  }
}
