package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.steps.check.CodeLocator;
import dev.prtriage.internal.steps.check.Location;
import dev.prtriage.internal.steps.check.Passage;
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

  List<CitedFix> among(List<CitedFix> claims) {
    if (claims.isEmpty()) {
      return List.of();
    }
    List<Commit> listed = session.pullRequests().commits(pull);
    List<CitedFix> absent = claims.stream().filter(claim -> !claim.namesOneOf(listed)).toList();
    Map<RepoPath, FileContent> files =
        read(absent.stream().flatMap(claim -> Stream.of(atHead(claim), asReviewed(claim))));
    Map<String, Optional<Commit>> found = new HashMap<>();
    List<CitedFix> dropped = new ArrayList<>();
    for (CitedFix claim : absent) {
      CodeLocator head = open(files.get(atHead(claim)));
      CodeLocator reviewed = open(files.get(asReviewed(claim)));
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
                  || keepsEdit(head.lines(), reviewed.lines(), fileAt(cited.get(), claim))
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
            .filter(commit -> commit.message().equals(cited.message()))
            .map(Commit::committedAt)
            .anyMatch(at -> original == null || at == null || at.isAfter(original));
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

  /** Returns whether the flagged lines, with so many lines around them, are in both files. */
  private static boolean isUnchanged(
      CitedFix claim, CodeLocator reviewed, CodeLocator head, int context) {
    Anchor anchor = claim.anchor();
    if (anchor.originalEndLine() == null && anchor.endLine() != null) {
      // Of a thread that it has followed to the head, GitLab tells only the present lines.
      return LineRange.of(anchor.startLine(), anchor.endLine())
          .flatMap(now -> cut(head.lines(), now, context))
          .filter(lines -> standsIn(reviewed, lines))
          .isPresent();
    }
    return !anchor.oldSide()
        && flagged(anchor, reviewed.lines(), context)
            .filter(lines -> standsIn(head, lines))
            .isPresent();
  }

  /** Returns the lines that the reviewer saw, from the file or else from the comment's hunk. */
  private static Optional<Passage> flagged(Anchor anchor, List<String> file, int context) {
    LineRange range =
        LineRange.of(anchor.originalStartLine(), anchor.originalEndLine()).orElse(null);
    if (range == null) {
      return LineRange.of(1, file.size()).flatMap(whole -> cut(file, whole, 0));
    }
    List<String> hunk = stripped(Patch.parse(anchor.diffHunk()).lastHunkText(false));
    Optional<LineRange> end =
        LineRange.of(Math.max(1, hunk.size() - range.size() + 1), hunk.size());
    return cut(file, range, context).or(() -> end.flatMap(lines -> cut(hunk, lines, context)));
  }

  private static Optional<Passage> cut(List<String> file, LineRange range, int context) {
    int first = Math.max(1, range.start() - context);
    int last = Math.min(file.size(), range.end() + context);
    return range.end() > file.size()
        ? Optional.empty()
        : Optional.of(Passage.in(file, first, last));
  }

  private static boolean standsIn(CodeLocator file, Passage lines) {
    return file.locate(lines).match() == Location.Match.IDENTICAL;
  }

  private RepoPath atHead(CitedFix claim) {
    return new RepoPath(pull.headSha(), claim.anchor().path());
  }

  private RepoPath asReviewed(CitedFix claim) {
    return new RepoPath(
        Objects.requireNonNullElse(claim.root().commit(), pull.headSha()), claim.anchor().path());
  }

  private List<String> fileAt(Commit commit, CitedFix claim) {
    RepoPath path = new RepoPath(commit.sha(), claim.anchor().path());
    return open(read(Stream.of(path)).get(path)).lines();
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

  /** Indentation is dropped. Any other change of layout may be the very fix that was asked for. */
  private static CodeLocator open(@Nullable FileContent file) {
    return new CodeLocator(
        file == null ? "" : String.join("\n", stripped(SavedText.lines(file.text()))));
  }

  private static List<String> stripped(List<String> lines) {
    return lines.stream().map(String::strip).toList();
  }
}
