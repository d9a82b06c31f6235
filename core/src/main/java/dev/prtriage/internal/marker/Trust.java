package dev.prtriage.internal.marker;

import dev.prtriage.internal.text.Logins;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whose markers count, besides those of the token's own account.
 *
 * @param accounts logins, in any letter case
 * @param writers whether everyone with write access counts
 */
public record Trust(Set<String> accounts, boolean writers) {
  public static final Trust OWN_ACCOUNT = new Trust(Set.of(), false);

  public Trust {
    // "@me" is trusted anyway, and must not be taken for an account named "me".
    accounts =
        accounts.stream()
            .filter(login -> !Logins.isMe(login))
            .map(Trust::normalise)
            .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns the comment's markers if its author is trusted, and else none. */
  public List<Marker> markersIn(Comment comment, Snapshot snapshot) {
    boolean trusted =
        isNamed(comment, snapshot)
            || (writers && snapshot.writers().contains(comment.author().login()));
    return trusted ? Marker.in(comment.body()) : List.of();
  }

  /** Returns the keys of all the writes that trusted accounts have made on the pull request. */
  public Set<String> keysIn(Snapshot snapshot) {
    return commentsOf(snapshot)
        .flatMap(comment -> markersIn(comment, snapshot).stream())
        .map(Marker::key)
        .collect(Collectors.toSet());
  }

  /** Returns the authors whose write access decides whether a marker counts. */
  public List<Author> authorsToLookUp(Snapshot snapshot) {
    if (!writers) {
      return List.of();
    }
    return commentsOf(snapshot)
        .filter(comment -> !isNamed(comment, snapshot) && !Marker.in(comment.body()).isEmpty())
        .map(Comment::author)
        .distinct()
        .toList();
  }

  private boolean isNamed(Comment comment, Snapshot snapshot) {
    String login = comment.author().login();
    return comment.byViewer()
        || login.equalsIgnoreCase(snapshot.viewer())
        || accounts.contains(normalise(login));
  }

  static Stream<Comment> commentsOf(Snapshot snapshot) {
    return Stream.concat(
        snapshot.conversation().stream(),
        snapshot.threads().stream()
            .flatMap(thread -> Stream.concat(Stream.of(thread.root()), thread.replies().stream())));
  }

  private static String normalise(String login) {
    String name = login.strip().toLowerCase(Locale.ROOT);
    return name.startsWith("@") ? name.substring(1) : name;
  }
}
