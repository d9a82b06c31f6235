package dev.prtriage.gitea;

import dev.prtriage.http.RepoFiles;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds where commented lines are now, from their files at the reviewed commit and at head. */
record FollowedLines(String head, Map<RepoPath, FileContent> files) {
  static FollowedLines read(
      GiteaApi api, String head, List<InlineComment> comments, SkippedSources skipped) {
    Set<RepoPath> wanted = new LinkedHashSet<>();
    for (InlineComment one : comments) {
      if (isOnNewLine(one.anchor())) {
        wanted.add(reviewed(one));
        wanted.add(new RepoPath(head, one.anchor().path()));
      }
    }
    return new FollowedLines(head, new FileBatches(api).read(wanted, skipped));
  }

  /** Returns the comment with its place. */
  Comment placed(InlineComment one) {
    Anchor at = one.anchor();
    Comment.Builder comment = one.comment().toBuilder().anchor(at);
    if (!isOnNewLine(at)) {
      return comment.build();
    }
    FileContent then = files.getOrDefault(reviewed(one), RepoFiles.UNREADABLE);
    Anchor followed =
        at.followed(then, files.getOrDefault(new RepoPath(head, at.path()), RepoFiles.UNREADABLE));
    if (!followed.outdated() || !reviewed(one).commit().equals(head)) {
      return comment.anchor(followed).build();
    }
    if (then.kind() == FileContent.Kind.UNREADABLE) {
      return comment
          .anchor(
              at.toBuilder()
                  .startLine(at.originalStartLine())
                  .endLine(at.originalEndLine())
                  .build())
          .build();
    }
    // It was drafted before a push and sent after it, so its review names the wrong commit.
    return comment.anchor(followed).commit(null).build();
  }

  private static boolean isOnNewLine(Anchor anchor) {
    return !anchor.oldSide() && anchor.originalEndLine() != null;
  }

  private static RepoPath reviewed(InlineComment one) {
    return new RepoPath(
        Objects.requireNonNullElse(one.comment().commit(), ""), one.anchor().path());
  }
}
