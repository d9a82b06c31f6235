package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.fix.Risk;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.fix.DiffScreen.ScreenHit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gets what a commit of the pull request changes, and screens it. It runs none of that code. */
record Screener(FixContext context) {
  /** Screens a commit, notes how that went, and throws unless its code may run. */
  Screening requireSafe(String commit) {
    Screening screening = screen(commit);
    context.note(Step.SCREEN, screening.mayRun() ? DONE : FAILED, screening.toString());
    screening.requireMayRun();
    return screening;
  }

  Screening screen(String commit) {
    Optional<String> base = context.remote().forkPoint(commit);
    Diff diff =
        base.isPresent()
            ? new Diff(context.tree().diff(base.get(), commit), true)
            : fromForge(commit);
    List<ScreenHit> hits = new ArrayList<>(DiffScreen.scan(diff.files(), context::isCiFile));
    if (!diff.complete()) {
      String gap = "the forge did not list every changed file; fetch the base branch";
      hits.add(new ScreenHit(Risk.REVIEW_NEEDED, ".", 0, gap));
    }
    Risk risk = ScreenHit.worst(hits);
    Set<String> paths = diff.files().stream().map(ChangedFile::path).collect(Collectors.toSet());
    Optional<String> remedy = Optional.empty();
    if (risk == Risk.BLOCK) {
      remedy =
          Optional.of("Nothing overrides that: have the lines removed, or work on it by hand.");
    } else if (risk == Risk.REVIEW_NEEDED && !isTrusted(commit, paths)) {
      String read = "Read the change, then set trustedCommit(\"" + commit + "\") in FixOptions. ";
      remedy =
          context.options().trustOwnCommits()
              ? whyNotOwn(base, commit, paths)
                  .map(why -> read + "trustOwnCommits does not cover it, because " + why + ".")
              : Optional.of(
                  read
                      + "If all its commits are yours, trustOwnCommits(true) does it once for all.");
    }
    return new Screening(paths, hits, remedy.orElse(null));
  }

  /**
   * Anyone can put any author on a commit, so the forge must also say who opened the pull request.
   */
  private Optional<String> whyNotOwn(Optional<String> base, String commit, Set<String> paths) {
    String viewer = context.snapshot().viewer();
    if (viewer == null || !viewer.equalsIgnoreCase(context.pullRequest().author())) {
      return Optional.of("the token's account did not open the pull request");
    }
    if (paths.contains(".mailmap")) {
      return Optional.of("it changes .mailmap, which tells git whose each commit is");
    }
    if (base.isEmpty()) {
      return Optional.of("its commits cannot be listed without the base branch");
    }
    String own = addressOf(context.history().identity());
    Pattern noReply =
        Pattern.compile(
            "(?i)<(?:\\d+[+-])?" + Pattern.quote(viewer) + "@users\\.noreply\\.[\\w.-]+>");
    Predicate<String> isOwn =
        person ->
            addressOf(person).equalsIgnoreCase(own) || noReply.matcher(addressOf(person)).matches();
    for (LocalCommit one : context.history().commits(base.get(), commit)) {
      if (!isOwn.test(one.author())) {
        return Optional.of("commit " + one.id() + " is by " + PlainText.oneLine(one.author(), 100));
      }
      // Amending keeps the author. A forge commits what its author edits on the site.
      if (!isOwn.test(one.committer()) && !addressOf(one.committer()).startsWith("<noreply@")) {
        return Optional.of(
            "commit " + one.id() + " was committed by " + PlainText.oneLine(one.committer(), 100));
      }
    }
    return Optional.empty();
  }

  private static String addressOf(String author) {
    return author.substring(Math.max(0, author.lastIndexOf('<')));
  }

  /**
   * The trusted commit covers what a person read. Later changes must pass the screen on their own,
   * unless they came from the base branch.
   */
  private boolean isTrusted(String commit, Set<String> paths) {
    String trusted = context.options().trustedCommit();
    try {
      return trusted != null
          && DiffScreen.scan(context.tree().diff(trusted, commit), context::isCiFile).stream()
              .noneMatch(hit -> paths.contains(hit.path()));
    } catch (CheckoutException e) {
      return false; // The checkout has no such commit.
    }
  }

  /** For a clone that cannot get the base branch. */
  private Diff fromForge(String commit) {
    PullRequest pullRequest = context.pullRequest();
    Code code =
        context.call().session().code().read(pullRequest, CodeRequest.builder().diff(true).build());
    Diff diff = code.diff();
    if (diff == null) {
      throw new ForgeException(
          ErrorCode.INCOMPLETE,
          "The pull request's diff could not be read, so it was not screened. Fetch %s with its history, and try again."
              .formatted(pullRequest.baseBranch()));
    }
    Stream<ChangedFile> listed = diff.files().stream().map(this::withText);
    return new Diff(
        Stream.concat(listed, context.tree().diff(pullRequest.headSha(), commit).stream()).toList(),
        diff.complete());
  }

  /** Where the forge withholds a patch, the whole file counts as added. */
  private ChangedFile withText(ChangedFile file) {
    if (file.patch() != null || !context.history().head().equals(context.pullRequest().headSha())) {
      return file;
    }
    try {
      Optional<byte[]> bytes = context.checkout().read(file.path());
      String text = bytes.map(all -> new String(all, StandardCharsets.UTF_8)).orElse(null);
      return text == null || text.indexOf('\0') >= 0
          ? file
          : file.toBuilder().patch("@@ -0,0 +1 @@\n+" + text.replace("\n", "\n+")).build();
    } catch (CheckoutException e) {
      return file;
    }
  }

  /**
   * The screen of one commit of a pull request.
   *
   * @param paths the files that the pull request changes
   * @param remedy null if it is safe, or a person has read or written all that needs review
   */
  record Screening(Set<String> paths, List<ScreenHit> hits, @Nullable String remedy) {
    Risk risk() {
      return ScreenHit.worst(hits);
    }

    boolean mayRun() {
      return remedy == null;
    }

    void requireMayRun() {
      if (!mayRun()) {
        throw new CheckoutException(
            ErrorCode.SCREEN_BLOCKED,
            "The screen says " + this + ". The pull request's code was not run. " + remedy);
      }
    }

    @Override
    public String toString() {
      return hits.isEmpty() ? risk().toString() : risk() + " (" + ShortList.of(hits) + ")";
    }
  }
}
