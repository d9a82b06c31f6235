package dev.prtriage.internal.fake;

import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A comment in a thread or in the conversation, or a review. */
public final class FakeComment {
  public final long id;

  /** The login, which for a bot ends in "[bot]". */
  public final String author;

  public String body;
  public Instant createdAt;
  public @Nullable Instant editedAt;
  public boolean minimized;

  /** Whether only members may see it, where the forge has such comments. */
  public boolean internal;

  /** The head that a review or a thread's first comment was written on. */
  public @Nullable String commit;

  /** What a review concluded. */
  public Comment.@Nullable ReviewState verdict;

  /** The review that an inline comment was sent with. */
  public @Nullable FakeComment review;

  public final Set<Reaction> reactions = new LinkedHashSet<>();

  /** Someone's reaction, by GitHub's name for it: "+1", "-1", "eyes". */
  public record Reaction(String login, String content) {}

  FakeComment(long id, String author, String body, Instant createdAt) {
    this.id = id;
    this.author = author;
    this.body = body;
    this.createdAt = createdAt;
  }

  public boolean isByBot() {
    return author.endsWith("[bot]");
  }
}
