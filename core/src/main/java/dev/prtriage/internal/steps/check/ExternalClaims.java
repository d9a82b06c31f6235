package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Evidence;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a claim that cannot be settled from the commented file, and names what to look at. */
final class ExternalClaims {
  private static final int MAX_SENTENCES = 12;
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(?i)\\b(?:internally(?! (?:in)?consistent)|under the hood|(?:library|framework|SDK|driver|ORM)(?:'s)? internals"
              + "|(?:library|framework|SDK|driver|ORM) (?:already|automatically|always|never|only|does|doesn't|handles|throws|returns|requires|expects|ignores|caches|retries|will)"
              + "|(?:deprecated|removed|introduced|renamed) (?:in|since|as of) (?:[\\w.`]{1,30} )?v?\\d)");

  /** Each phrase above holds one of these, and they are far quicker to look for. */
  private static final List<String> HINTS =
      List.of(
          "internal",
          "hood",
          "library",
          "framework",
          "sdk",
          "driver",
          "orm ",
          "deprecated",
          "removed",
          "introduced",
          "renamed");

  private static final Pattern OTHER_SOURCE =
      Pattern.compile(
          "(?i)\\b(?:mirror(?:s|ed)?|in sync|out of sync|cop(?:y|ied) (?:of|from)|(?:must|should|not|n't|to|longer) match|matches|diverge[sd]?|drift(?:s|ed)?"
              + "|(?:defined|declared|configured|implemented|set|validated|handled|checked) (?:in|by)|same as|(?:in)?consistent with|differs? from|conflicts? with|expects|unlike)\\b");
  private static final Pattern EXTENSION =
      Pattern.compile(
          "\\.(?:java|kts?|scala|[cm]?[jt]sx?|py|rb|go|rs|cs|cpp|hpp|cc|[ch]|php|swift|dart|exs?|vue|svelte|sql|proto|json|ya?ml|toml|xml|tf|sh|s?css|html|md|gradle|properties)(?![\\w(])");
  private static final Pattern FILE =
      Pattern.compile("(?<![\\w./:@-])[\\w./-]{1,200}" + EXTENSION.pattern());

  /** Such as Node.js: a product, not a file. */
  private static final Pattern PRODUCT =
      Pattern.compile("(?:Node|Next|Nuxt|Vue|React|Express|Three|Chart|PDF|D3)\\.js");

  private ExternalClaims() {}

  static Optional<Evidence> examine(CodeTrace trace, Optional<Reassurance> against) {
    return restsOn(CommentText.textOf(trace.finding()), trace.path())
        .map(what -> "The claim rests on " + what)
        .or(
            () ->
                against.flatMap(
                    other ->
                        restsOn(other.text(), trace.path())
                            .map(
                                what ->
                                    "The reassurance by "
                                        + other.reviewer()
                                        + " rests on "
                                        + what)))
        .map(detail -> new Evidence(Evidence.Kind.NEEDS_VERIFICATION, detail));
  }

  private static Optional<String> restsOn(String markdown, String ownPath) {
    if (!hintsAtLibrary(markdown) && !EXTENSION.matcher(markdown).find()) {
      return Optional.empty();
    }
    return new CommentText(markdown)
        .sentences()
        .limit(MAX_SENTENCES)
        .flatMap(sentence -> otherFile(sentence, ownPath).or(() -> library(sentence)).stream())
        .findFirst();
  }

  private static Optional<String> otherFile(String sentence, String ownPath) {
    if (ownPath.isEmpty()
        || !EXTENSION.matcher(sentence).find()
        || !OTHER_SOURCE.matcher(sentence).find()) {
      return Optional.empty();
    }
    return FILE.matcher(sentence)
        .results()
        .map(file -> file.group())
        .filter(file -> !("/" + ownPath).endsWith("/" + file) && !PRODUCT.matcher(file).matches())
        .findFirst()
        .map(file -> "another file: look at " + file + ".");
  }

  private static boolean hintsAtLibrary(String text) {
    return HINTS.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  private static Optional<String> library(String sentence) {
    Matcher cue = LIBRARY.matcher(sentence);
    if (!hintsAtLibrary(sentence) || !cue.find()) {
      return Optional.empty();
    }
    List<String> subjects = CodeSpans.in(sentence.substring(0, cue.start()));
    String subject =
        subjects.isEmpty()
            ? ""
            : " of `" + PlainText.shorten(subjects.get(subjects.size() - 1), 60) + "`";
    return Optional.of(
        "code that is not shown: look at the source or manual"
            + subject
            + " for "
            + CommentText.quote(sentence));
  }
}
