package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.Risk;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gets what a commit of the pull request changes, and screens it. It runs none of that code. */
record Screener(FixContext place) {
  /** Screens a commit, notes how that went, and throws unless its code may run. */
  Screening admit(String commit) {
    Screening screening = screen(commit);
    place
        .call()
        .note(
            Step.SCREEN,
            screening.mayRun() ? Outcome.Result.DONE : Outcome.Result.FAILED,
            screening.toString());
    if (!screening.mayRun()) {
      throw new CheckoutException(ErrorCode.SCREEN_BLOCKED, screening.refusal().message());
    }
    return screening;
  }

  Screening screen(String commit) {
    Diff diff =
        place
            .remote()
            .forkPoint(commit)
            .map(base -> new Diff(place.tree().diff(base, commit), true))
            .orElseGet(() -> fromForge(commit));
    List<ScreenHit> signs = new ArrayList<>(DiffScreen.signsIn(diff.files()));
    if (!diff.complete()) {
      signs.add(
          new ScreenHit(
              Risk.REVIEW_NEEDED,
              ".",
              0,
              "the forge did not list every changed file; fetch the base branch"));
    }
    Risk risk = ScreenHit.worst(signs);
    Set<String> paths = diff.files().stream().map(ChangedFile::path).collect(Collectors.toSet());
    return new Screening(
        commit,
        paths,
        signs,
        risk == Risk.SAFE || (risk == Risk.REVIEW_NEEDED && isTrusted(commit, paths)));
  }

  /**
   * Trust covers what a person read. What came later needs to be safe, unless it came from the base
   * branch.
   */
  private boolean isTrusted(String commit, Set<String> paths) {
    String trusted = place.options().trustedCommit();
    try {
      return trusted != null
          && DiffScreen.signsIn(place.tree().diff(trusted, commit)).stream()
              .noneMatch(sign -> paths.contains(sign.path()));
    } catch (CheckoutException e) {
      return false; // The checkout has no such commit.
    }
  }

  /** For a shallow clone, or one without the base branch. */
  private Diff fromForge(String commit) {
    PullRequest pullRequest = place.pullRequest();
    Code code =
        place.call().session().code().read(pullRequest, CodeRequest.builder().diff(true).build());
    Diff diff = code.diff();
    if (diff == null) {
      throw new ForgeException(
          ErrorCode.INCOMPLETE,
          "The pull request's diff could not be read, so it was not screened. Fetch "
              + pullRequest.baseBranch()
              + " with its history, and try again.");
    }
    Stream<ChangedFile> listed = diff.files().stream().map(this::withText);
    return new Diff(
        Stream.concat(listed, place.tree().diff(pullRequest.headSha(), commit).stream()).toList(),
        diff.complete());
  }

  /** Where the forge withholds a patch, the whole file counts as added. */
  private ChangedFile withText(ChangedFile file) {
    if (file.patch() != null || !place.history().head().equals(place.pullRequest().headSha())) {
      return file;
    }
    try {
      return place
          .checkout()
          .read(file.path())
          .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
          .filter(text -> text.indexOf('\0') < 0)
          .map(
              text ->
                  file.toBuilder().patch("@@ -0,0 +1 @@\n+" + text.replace("\n", "\n+")).build())
          .orElse(file);
    } catch (CheckoutException e) {
      return file;
    }
  }
}
