package dev.prtriage.internal.workflow.fix;

import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.snapshot.ChangedFile;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Detects an edit that adds a credential, skips or deletes a test, or turns off a CI step. */
final class ForbiddenEdits {
  private static final Pattern SKIP =
      Pattern.compile(
          "@(?:[\\w.]{1,40}\\.)?(?:Disabled\\w*+|Ignore)\\b|@(?:pytest\\.mark\\.(?:skip|xfail)|unittest\\.(?:skip|expectedFailure))|\\bpytest(?:\\.mark)?\\.(?:skip|xfail)\\b|\\.skipTest\\("
              + "|\\b(?:it|test|describe|context|suite)\\.(?:skip|only|todo|fixme)\\b|(?<![\\w.])(?:x(?:it|test|describe)|fdescribe)\\s?\\(|\\b[tb]\\.Skip(?:f|Now)?\\(|#\\[ignore\\b|\\[Ignore\\b"
              + "|\\((?:Skip\\s?=\\s?\"|enabled\\s?=\\s?false)|\\bassumeTrue\\(false|-DskipTests|<skipTests>true|maven\\.test\\.(?:skip|failure\\.ignore)|<testFailureIgnore>true|ignoreFailures\\s?=\\s?true");
  private static final Pattern TEST =
      Pattern.compile(
          "^\\s*+(?:@(?:Test|ParameterizedTest|RepeatedTest)\\b|(?:async\\s)?def\\stest|(?:it|test)(?:\\.each)?[(`]|it\\s[\"']|func\\sTest|#\\[(?:\\w{1,20}::)?test\\b|\\[(?:Fact|Theory|Test|TestMethod|TestCase)\\b)");
  private static final Pattern CI_OFF =
      Pattern.compile(
          "\\bif:\\s*+[\"']?(?:\\$\\{\\{\\s*+)?false\\b|\\b(?:continue-on-error|allow_failure|continueOnError):\\s*+true|\\bwhen:\\s*+(?:never|manual)|\\|\\|\\s*+(?:true\\b|exit\\s0|:\\s*+$)");
  private static final Pattern CI_STEP =
      Pattern.compile(
          "^\\s*+(?:-\\s++)?(?:run|uses|script):|^\\s*+-\\s++(?![\\w-]++:)\\S++\\s++\\S|^\\s*+sh\\s[\"']");

  private ForbiddenEdits() {}

  /** Returns what the edit does wrong, to follow "The edit". */
  static Optional<String> in(List<ChangedFile> files, Predicate<String> isCiFile) {
    // Summed over all files, so that a test may move from one to another.
    if (files.stream().mapToLong(file -> netAdded(file, TEST)).sum() < 0) {
      return Optional.of("deletes a test");
    }
    return files.stream()
        .flatMap(
            file ->
                Stream.ofNullable(in(file, isCiFile))
                    .map(what -> what + " in " + PlainText.oneLine(file.path())))
        .findFirst();
  }

  private static @Nullable String in(ChangedFile file, Predicate<String> isCiFile) {
    Patch patch = Patch.parse(file.patch());
    Set<String> old = patch.removed().stream().flatMap(Credentials::in).collect(Collectors.toSet());
    if (patch.added().stream().flatMap(Credentials::in).anyMatch(secret -> !old.contains(secret))) {
      return "adds a credential";
    }
    if (!PathKind.isPlainText(file.path()) && netAdded(file, SKIP) > 0) {
      return "skips a test";
    }
    if (leaves(file, PathKind.TEST::matches)) {
      return "deletes a test";
    }
    boolean off =
        leaves(file, isCiFile)
            || (isCiFile.test(file.path())
                && (netAdded(file, CI_OFF) > 0 || netAdded(file, CI_STEP) < 0));
    return off ? "turns off a CI step" : null;
  }

  /** Whether a file of some kind is removed, or renamed so that it is no longer of that kind. */
  private static boolean leaves(ChangedFile file, Predicate<String> kind) {
    return kind.test(Objects.requireNonNullElse(file.previousPath(), file.path()))
        && (file.kind() == ChangedFile.Kind.REMOVED || !kind.test(file.path()));
  }

  private static long netAdded(ChangedFile file, Pattern pattern) {
    Patch patch = Patch.parse(file.patch());
    return patch.added().stream().filter(pattern.asPredicate()).count()
        - patch.removed().stream().filter(pattern.asPredicate()).count();
  }
}
