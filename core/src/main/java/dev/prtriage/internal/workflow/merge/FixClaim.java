package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Commit;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A reply that says in which commit a finding was fixed.
 *
 * @param commits the ids that it names, perhaps abbreviated
 */
record FixClaim(Finding finding, Comment root, List<String> commits) {
  private static final Pattern CLAIM =
      Pattern.compile(
          "\\b(?:fixed|addressed|resolved|done|handled|corrected|applied|implemented|updated|changed|removed|added)\\b"
              + "[^\\n]{0,60}?(?:\\b(?:in|by|with|via|at|commits?|see)\\b|[:(])[\\s:*`\\[(]{0,6}+(?:https?://\\S{1,300}?/commits?/)?(?=[0-9a-f]{7,64}\\b)");
  private static final Pattern COMMIT = Pattern.compile("(?<![\\w#.-])[0-9a-f]{7,64}(?![\\w-])");
  private static final Pattern LINK_START = Pattern.compile("https?://\\S{1,300}?/commits?/");

  /** Returns the last claim of each resolved finding's thread. */
  static List<FixClaim> in(Snapshot snapshot, List<Finding> findings) {
    SnapshotIndex index = new SnapshotIndex(snapshot);
    List<FixClaim> claims = new ArrayList<>();
    for (Finding finding : findings) {
      ReviewThread thread = index.thread(finding.source()).orElse(null);
      boolean declinedSince =
          finding.answer() == Answer.DISMISSED || finding.answer() == Answer.DEFERRED;
      if (thread != null && finding.state() == State.RESOLVED && !declinedSince) {
        // A bot may add its claim to the end of its own comment.
        String footer =
            finding.byPerson()
                ? ""
                : thread.root().body().strip().lines().reduce("", (earlier, later) -> later);
        Stream.concat(Stream.of(footer), thread.replies().stream().map(Comment::body))
            .map(FixClaim::commitsIn)
            .filter(commits -> !commits.isEmpty())
            .reduce((earlier, later) -> later)
            .ifPresent(commits -> claims.add(new FixClaim(finding, thread.root(), commits)));
      }
    }
    return claims;
  }

  private static List<String> commitsIn(String body) {
    return body.toLowerCase(Locale.ROOT)
        .lines()
        .filter(
            line -> !line.stripLeading().startsWith(">") && !line.stripLeading().startsWith("<!--"))
        .flatMap(
            line -> {
              Matcher claim = CLAIM.matcher(line);
              return claim.find()
                  ? COMMIT
                      .matcher(LINK_START.matcher(line.substring(claim.end())).replaceAll(" "))
                      .results()
                  : Stream.empty();
            })
        .map(MatchResult::group)
        .distinct()
        .toList();
  }

  boolean namesOneOf(List<Commit> listed) {
    return listed.stream().anyMatch(commit -> commits.stream().anyMatch(commit.sha()::startsWith));
  }

  String describe() {
    return finding.id() + " (" + commits.get(0).substring(0, 7) + ")";
  }
}
