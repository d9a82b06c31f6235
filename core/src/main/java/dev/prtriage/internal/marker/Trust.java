package dev.prtriage.internal.marker;

import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Whose markers count, besides those of the token's own account.
 *
 * @param accounts logins, in any letter case
 * @param writers whether everyone with write access counts
 */
public record Trust(Set<String> accounts, boolean writers) {
  public static final Trust OWN_ACCOUNT = new Trust(Set.of(), false);

  private static final Pattern COMMAND = Pattern.compile("/(?i:triage)\\h");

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
    return trusts(comment, snapshot) ? Marker.in(comment.body()) : List.of();
  }

  public boolean trusts(Comment comment, Snapshot snapshot) {
    return isNamed(comment, snapshot)
        || (writers && snapshot.writers().contains(comment.author().login()));
  }

  /** Returns the keys of all the writes that trusted accounts have made on the pull request. */
  public Set<String> keysIn(Snapshot snapshot) {
    return markedComments(snapshot).stream()
        .flatMap(comment -> Marker.in(comment.body()).stream())
        .map(Marker::key)
        .collect(Collectors.toSet());
  }

  /** Returns the authors whose write access decides whether a marker or a command counts. */
  public List<Author> authorsToLookUp(Snapshot snapshot) {
    if (!writers) {
      return List.of();
    }
    return SnapshotIndex.allComments(snapshot)
        .filter(comment -> !isNamed(comment, snapshot))
        .filter(comment -> !Marker.in(comment.body()).isEmpty() || mentionsCommand(comment.body()))
        .map(Comment::author)
        .distinct()
        .toList();
  }

  /** Returns whether the text could hold an answer such as "/triage dismiss". */
  public static boolean mentionsCommand(String text) {
    Matcher command = COMMAND.matcher(text);
    for (int at = text.indexOf('/'); at >= 0; at = text.indexOf('/', at + 1)) {
      if (command.region(at, text.length()).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  private boolean isNamed(Comment comment, Snapshot snapshot) {
    String login = comment.author().login();
    return comment.byViewer()
        || login.equalsIgnoreCase(snapshot.viewer())
        || accounts.contains(normalise(login));
  }

  /** Returns the comments whose markers count, oldest first. A review's body records nothing. */
  List<Comment> markedComments(Snapshot snapshot) {
    return SnapshotIndex.allComments(snapshot)
        .filter(one -> one.kind() != Source.Kind.REVIEW && !markersIn(one, snapshot).isEmpty())
        .distinct()
        .sorted(SnapshotIndex.OLDEST_FIRST)
        .toList();
  }

  private static String normalise(String login) {
    String name = login.strip().toLowerCase(Locale.ROOT);
    return name.startsWith("@") ? name.substring(1) : name;
  }
}
