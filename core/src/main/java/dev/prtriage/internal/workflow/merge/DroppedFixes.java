package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.model.Commit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the threads that were resolved with a commit that the pull request does not hold, while the
 * flagged code stands unchanged. A force-push leaves such threads behind, and so does a fix that
 * was never pushed. Every method may throw {@link ForgeException}.
 */
record DroppedFixes(ForgeSession session, PullRequest pull) {
  private static final int CONTEXT_LINES = 2;

  /** GitHub lists no more of a pull request's commits. */
  private static final int MAX_LISTED_COMMITS = 250;

  List<FixClaim> among(List<FixClaim> claims) {
    if (claims.isEmpty()) {
      return List.of();
    }
    List<Commit> listed = session.pullRequests().commits(pull);
    List<FixClaim> absent =
        claims.stream()
            .filter(claim -> claim.root().anchor() != null && !claim.namesOneOf(listed))
            .toList();
    Map<RepoPath, FileContent> files =
        read(absent.stream().flatMap(claim -> Stream.of(atHead(claim), asReviewed(claim))));
    Map<String, Optional<Commit>> found = new HashMap<>();
    List<FixClaim> dropped = new ArrayList<>();
    for (FixClaim claim : absent) {
      List<String> head = lines(files.get(atHead(claim)));
      List<String> reviewed = lines(files.get(asReviewed(claim)));
      if (!isUnchanged(claim, reviewed, head, 0)
          || (listed.size() >= MAX_LISTED_COMMITS
              && session.writer().containsCommit(pull, claim.commits().get(0)))) {
        continue;
      }
      // The flagged lines stand. A fix may still be there, beside them or in another file.
      Optional<Commit> cited =
          found.computeIfAbsent(
              claim.commits().get(0), sha -> session.pullRequests().findCommit(pull, sha));
      boolean kept =
          cited.isPresent()
              ? wasRebased(cited.get(), listed)
                  || keepsEdit(head, reviewed, fileAt(cited.get(), claim))
              : !isUnchanged(claim, reviewed, head, CONTEXT_LINES);
      if (!kept) {
        dropped.add(claim);
      }
    }
    return dropped;
  }

  /** A rebase keeps a commit's message, and gives it a later date. */
  private static boolean wasRebased(Commit cited, List<Commit> listed) {
    Instant original = cited.committedAt();
    return !cited.message().isBlank()
        && listed.stream()
            .anyMatch(
                commit ->
                    commit.message().equals(cited.message())
                        && (original == null
                            || commit.committedAt() == null
                            || commit.committedAt().isAfter(original)));
  }

  /** Returns whether the head has every line that the file had gained or lost by the fix. */
  private static boolean keepsEdit(List<String> head, List<String> reviewed, List<String> fixed) {
    if (reviewed.isEmpty() || fixed.isEmpty()) {
      return head.equals(fixed);
    }
    Map<String, Integer> byFix = gains(reviewed, fixed);
    Map<String, Integer> byHead = gains(reviewed, head);
    return !byFix.isEmpty()
        && byFix.entrySet().stream()
            .allMatch(gain -> gain.getValue() * byHead.getOrDefault(gain.getKey(), 0) > 0);
  }

  /** Returns how many copies of each line were added; negative if removed. */
  private static Map<String, Integer> gains(List<String> before, List<String> after) {
    Map<String, Integer> gains = new HashMap<>();
    after.forEach(line -> gains.merge(line, 1, Integer::sum));
    before.forEach(line -> gains.merge(line, -1, Integer::sum));
    gains.entrySet().removeIf(gain -> gain.getValue() == 0 || gain.getKey().isEmpty());
    return gains;
  }

  /** Of a thread that it has followed to the head, GitLab tells only the present lines. */
  private static boolean isUnchanged(
      FixClaim claim, List<String> reviewed, List<String> head, int context) {
    Anchor anchor = Objects.requireNonNull(claim.root().anchor());
    Integer start = anchor.startLine();
    Integer end = anchor.endLine();
    return (anchor.originalEndLine() == null && start != null && end != null)
        ? standsIn(reviewed, slice(head, start, end, context))
        : standsIn(head, flagged(claim, reviewed, context));
  }

  /** Returns nothing if the file has no such lines. */
  private static List<String> slice(List<String> file, int start, int end, int context) {
    return start >= 1 && start <= end && end <= file.size()
        ? file.subList(Math.max(0, start - 1 - context), Math.min(file.size(), end + context))
        : List.of();
  }

  /** Returns the lines that the reviewer saw, from the file or else from the comment's hunk. */
  private static List<String> flagged(FixClaim claim, List<String> reviewed, int context) {
    Anchor anchor = Objects.requireNonNull(claim.root().anchor());
    Integer start = anchor.originalStartLine();
    Integer end = anchor.originalEndLine();
    if (anchor.oldSide()) {
      return List.of();
    } else if (start == null || end == null) {
      return reviewed;
    }
    List<String> inFile = slice(reviewed, start, end, context);
    if (!inFile.isEmpty()) {
      return inFile;
    }
    List<String> hunk =
        SavedText.lines(anchor.diffHunk()).stream()
            .filter(line -> line.startsWith("+") || line.startsWith(" "))
            .map(line -> line.substring(1).strip())
            .toList();
    return hunk.subList(
        Math.max(0, hunk.size() - Math.max(0, end - start + 1) - context), hunk.size());
  }

  private static boolean standsIn(List<String> file, List<String> lines) {
    return !lines.isEmpty() && Collections.indexOfSubList(file, lines) >= 0;
  }

  private RepoPath atHead(FixClaim claim) {
    return new RepoPath(pull.headSha(), Objects.requireNonNull(claim.root().anchor()).path());
  }

  private RepoPath asReviewed(FixClaim claim) {
    return new RepoPath(
        Objects.requireNonNullElse(claim.root().commit(), pull.headSha()), atHead(claim).path());
  }

  private List<String> fileAt(Commit commit, FixClaim claim) {
    RepoPath path = new RepoPath(commit.sha(), atHead(claim).path());
    return lines(read(Stream.of(path)).get(path));
  }

  private Map<RepoPath, FileContent> read(Stream<RepoPath> paths) {
    CodeRequest request = CodeRequest.builder().files(paths.toList()).build();
    if (request.isEmpty()) {
      return Map.of();
    }
    Code code = session.code().read(pull, request);
    if (!code.skippedSources().isEmpty()) {
      throw new ForgeException(ErrorCode.INCOMPLETE, code.skippedSources().get(0).reason());
    }
    return code.files();
  }

  private static List<String> lines(@Nullable FileContent file) {
    return file == null || file.text().isEmpty()
        ? List.of()
        : SavedText.lines(file.text()).stream().map(String::strip).toList();
  }
}
