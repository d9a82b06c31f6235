package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.steps.lexicon.OutsideCode;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.model.Evidence;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a claim that cannot be settled from the commented file, and names what to look at. */
final class ExternalClaims {
  private static final int MAX_SENTENCES = 12;
  private static final int IMPORT_LINES = 100;
  private static final Pattern IMPORT =
      Pattern.compile("^\\s{0,8}+(?:import|from|use|using|#include)\\b|\\brequire\\b|\\} from ");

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

  /** Such as OrderService, and unlike FastAPI. */
  private static final Pattern CLASS_NAME = Pattern.compile("(?:[A-Z][a-z]++){2,}+");

  private ExternalClaims() {}

  static Optional<Evidence> examine(CodeTrace trace, Optional<Reassurance> against) {
    return restsOn(CommentText.textOf(trace.finding()), trace)
        .map(what -> "The claim rests on " + what)
        .or(
            () ->
                against.flatMap(
                    other ->
                        restsOn(other.text(), trace)
                            .map(
                                what ->
                                    "The reassurance by "
                                        + other.reviewer()
                                        + " rests on "
                                        + what)))
        .map(detail -> new Evidence(Evidence.Kind.NEEDS_VERIFICATION, detail));
  }

  private static Optional<String> restsOn(String markdown, CodeTrace trace) {
    return new CommentText(markdown)
        .sentences()
        .limit(MAX_SENTENCES)
        .flatMap(
            sentence ->
                otherFile(sentence, trace.path())
                    .or(() -> library(sentence))
                    .or(() -> namedLibrary(sentence, trace))
                    .stream())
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

  private static Optional<String> namedLibrary(String sentence, CodeTrace trace) {
    Matcher claim = OutsideCode.NAMED_BEHAVIOUR.matcher(CodeSpans.without(sentence, "code"));
    while (claim.find()) {
      String name = claim.group(1) != null ? claim.group(1) : claim.group(2);
      boolean opensSentence = claim.start(1) == 0 || claim.group().matches("[:—].*");
      if (isLibrary(name, opensSentence, trace)) {
        return Optional.of("how " + name + " behaves: look at its source or manual.");
      }
    }
    return Optional.empty();
  }

  /**
   * A name that the file has outside its imports is the project's own. Any word that opens a
   * sentence has a capital, so there it must be imported or well known.
   */
  private static boolean isLibrary(String name, boolean opensSentence, CodeTrace trace) {
    CodeLocator head = trace.head();
    List<String> file = head == null ? List.of() : head.lines();
    String module = name.toLowerCase(Locale.ROOT);
    boolean imported =
        file.stream()
            .limit(IMPORT_LINES)
            .filter(line -> IMPORT.matcher(line).find() && !line.contains("./"))
            .anyMatch(line -> CodeTokens.of(line).contains(module));
    return imported
        || QuickFind.in(name, OutsideCode.PLATFORM)
        || (!opensSentence
            && !CLASS_NAME.matcher(name).matches()
            && !trace.path().contains(name)
            && file.stream().noneMatch(line -> CodeTokens.withoutComment(line).contains(name)));
  }

  private static Optional<String> library(String sentence) {
    Matcher cue = OutsideCode.LIBRARY.matcher(sentence);
    if (!cue.find()) {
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
