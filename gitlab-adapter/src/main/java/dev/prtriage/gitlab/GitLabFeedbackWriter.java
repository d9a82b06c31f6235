package dev.prtriage.gitlab;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import okhttp3.HttpUrl;

/** Answers feedback with notes, emoji and resolutions. */
record GitLabFeedbackWriter(GitLabApi api, Duration spacing) implements FeedbackWriter {
  /** A note may hold 1 MiB, and a Java character takes up to three bytes. */
  private static final int LONGEST_NOTE = 340_000;

  private static final int SHORTEST_COMMIT = 4;

  @Override
  public Comment reply(PullRequest pullRequest, ReviewThread thread, String text) {
    HttpUrl url = api.mergeRequestUrl(pullRequest, "discussions", thread.id(), "notes");
    Note note = post(url, text, "reply to note " + thread.root().id());
    return note.toComment(pullRequest, Source.Kind.THREAD).byViewer(true).build();
  }

  @Override
  public Comment comment(PullRequest pullRequest, String text) {
    HttpUrl url = api.mergeRequestUrl(pullRequest, "notes");
    Note note = post(url, text, "comment on " + pullRequest.ref().shortForm());
    return note.toComment(pullRequest, Source.Kind.CONVERSATION).byViewer(true).build();
  }

  private Note post(HttpUrl url, String text, String action) {
    ApiRequest request = ApiRequest.of("POST", url, new ApiFields().put("body", text), action);
    return api.http()
        .write(
            request,
            response -> {
              if (response.status() == 202) {
                throw new ForgeException(
                    ErrorCode.REFUSED,
                    request.couldNot(
                        "GitLab ran the text as quick actions and stored no note. Start no line with a slash."));
              }
              return Note.of(response.json());
            });
  }

  @Override
  public void edit(PullRequest pullRequest, Comment comment, String text) {
    api.write(
        "PUT",
        api.mergeRequestUrl(pullRequest, "notes", comment.id()),
        new ApiFields().put("body", text),
        "edit note " + comment.id(),
        Note::of);
  }

  @Override
  public void delete(PullRequest pullRequest, Comment comment) {
    api.deleteNote(pullRequest, comment.id());
  }

  @Override
  public Map<String, ForgeException> resolve(PullRequest pullRequest, List<ReviewThread> threads) {
    Map<String, ForgeException> failures = new LinkedHashMap<>();
    for (ReviewThread thread : threads) {
      try {
        setResolved(pullRequest, thread, true);
      } catch (ForgeException e) {
        failures.put(thread.id(), e);
      }
    }
    return failures;
  }

  @Override
  public void unresolve(PullRequest pullRequest, ReviewThread thread) {
    setResolved(pullRequest, thread, false);
  }

  private void setResolved(PullRequest pullRequest, ReviewThread thread, boolean resolved) {
    String action = (resolved ? "resolve" : "reopen") + " the thread of note " + thread.root().id();
    Discussion answer =
        api.write(
            "PUT",
            api.mergeRequestUrl(pullRequest, "discussions", thread.id()),
            new ApiFields().put("resolved", resolved),
            action,
            Discussion::of);
    if ((answer.resolution() == ReviewThread.Resolution.RESOLVED) != resolved) {
      throw new ForgeException(
          ErrorCode.REFUSED,
          "Could not " + action + ": GitLab left it as it was. Do that on the site.");
    }
  }

  @Override
  public boolean react(PullRequest pullRequest, Comment comment, boolean helpful) {
    ApiRequest request =
        ApiRequest.of(
            "POST",
            api.mergeRequestUrl(pullRequest, "notes", comment.id(), "award_emoji"),
            new ApiFields().put("name", helpful ? "thumbsup" : "thumbsdown"),
            "react to note " + comment.id());
    return api.http()
        .write(
            request.tolerating(404),
            response -> {
              // A repeat is a 404 too.
              if (!response.isSuccessful()
                  && !response.explanation().contains("already been taken")) {
                throw new ForgeException(
                    ErrorCode.NOT_FOUND,
                    request.couldNot(
                        "GitLab answered 404. The note may have been deleted; run again."));
              }
              return response.isSuccessful() && response.json().isObject();
            });
  }

  @Override
  public boolean containsCommit(PullRequest pullRequest, String commit) {
    String prefix = commit.toLowerCase(Locale.ROOT);
    return prefix.length() >= SHORTEST_COMMIT
        && new GitLabPullRequestReader(api)
            .commits(pullRequest).stream().anyMatch(one -> one.sha().startsWith(prefix));
  }

  @Override
  public int maxCommentLength() {
    return LONGEST_NOTE;
  }
}
