package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Clause;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a claim that cannot be settled from the commented file, and names what to look at. */
final class ExternalClaims {
  private static final int MAX_SENTENCES = 12;
  private static final int IMPORT_LINES = 100;
  private static final Pattern IMPORT =
      Pattern.compile("^\\s{0,8}+(?:import|from|use|using|#include)\\b|\\brequire\\b|\\} from ");

  private static final Pattern FILE =
      Pattern.compile(
          "(?<![\\w./:@-])[\\w./-]{1,200}\\.(?:java|kts?|scala|[cm]?[jt]sx?|py|rb|go|rs|cs|cpp|hpp|cc|[ch]|php|swift|dart|exs?|vue|svelte|sql|proto|json|ya?ml|toml|xml|tf|sh|s?css|html|md|gradle|properties)(?![\\w(])");

  /** A proper name that is no acronym, such as Express, FastAPI or Node.js. */
  private static final Pattern NAME =
      Pattern.compile("(?!Lines?$)([A-Z][a-z]{1,20}+[A-Za-z]{0,20}+(?:\\.js)?+)(['’]s)?");

  /** The words after which a name is the subject of what follows. */
  private static final Set<String> CONJUNCTIONS =
      Set.of("but", "because", "since", "as", "and", "that");

  /** Such as Node.js: a product, not a file. */
  private static final Pattern PRODUCT =
      Pattern.compile("(?:Node|Next|Nuxt|Vue|React|Express|Three|Chart|PDF|D3)\\.js");

  /** Such as OrderService, and unlike FastAPI. */
  private static final Pattern CLASS_NAME = Pattern.compile("(?:[A-Z][a-z]++){2,}+");

  private ExternalClaims() {}

  static Optional<String> examine(
      CodeTrace trace, Optional<Reassurance> against, Documents documents) {
    Optional<String> own = restsOn(trace.text(), trace).map(what -> "The claim rests on " + what);
    if (own.isPresent() || against.isEmpty()) {
      return own;
    }
    return restsOn(documents.of(against.get().text()), trace)
        .map(what -> "The reassurance by " + against.get().reviewer() + " rests on " + what);
  }

  private static Optional<String> restsOn(Document text, CodeTrace trace) {
    return text.sentences().stream()
        .limit(MAX_SENTENCES)
        .flatMap(
            one ->
                otherFile(one, trace.path())
                    .or(() -> library(one))
                    .or(() -> namedLibrary(one, trace))
                    .stream())
        .findFirst();
  }

  private static Optional<String> otherFile(Sentence sentence, String ownPath) {
    if (ownPath.isEmpty() || !sentence.has(Cue.OTHER_SOURCE)) {
      return Optional.empty();
    }
    return FILE.matcher(sentence.text())
        .results()
        .map(file -> file.group())
        .filter(file -> !("/" + ownPath).endsWith("/" + file) && !PRODUCT.matcher(file).matches())
        .findFirst()
        .map(file -> "another file: look at " + file + ".");
  }

  private static Optional<String> namedLibrary(Sentence sentence, CodeTrace trace) {
    for (Clause clause : sentence.clauses()) {
      List<Token> tokens = clause.tokens();
      for (int at = 0; at < tokens.size(); at++) {
        Token token = tokens.get(at);
        if (!Character.isUpperCase(sentence.text().charAt(token.start()))
            || !isSubject(sentence, clause, at)) {
          continue;
        }
        Matcher name = NAME.matcher(sentence.textOf(token));
        boolean opensSentence = at == 0 && !sentence.text().startsWith(",", token.start() - 2);
        if (name.matches()
            && (opens(clause, at, Cue.PLATFORM)
                || isLibrary(name.group(1), opensSentence, trace))) {
          return Optional.of("how " + name.group(1) + " behaves: look at its source or manual.");
        }
      }
    }
    return Optional.empty();
  }

  /** As in "Express 4 parses", "because Jackson's mapper ignores" and "In Django, …". */
  private static boolean isSubject(Sentence sentence, Clause clause, int at) {
    List<Token> tokens = clause.tokens();
    int next = at + 1;
    next += next < tokens.size() && tokens.get(next).kind() == Token.Kind.NUMBER ? 1 : 0;
    if (tokens.get(at).start() == 3 && sentence.text().startsWith("In ")) {
      return next == tokens.size() || opens(clause, at, Cue.PLATFORM);
    }
    int owned = tokens.get(at).key().endsWith("'s") ? 2 : 0;
    return (at == 0 || CONJUNCTIONS.contains(tokens.get(at - 1).key()))
        && IntStream.rangeClosed(next, next + owned)
            .anyMatch(verb -> opens(clause, verb, Cue.BEHAVIOUR));
  }

  private static boolean opens(Clause clause, int at, Cue cue) {
    return clause.matches().stream().anyMatch(match -> match.start() == at && match.cue() == cue);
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
            .filter(
                line ->
                    line.contains(module) && IMPORT.matcher(line).find() && !line.contains("./"))
            .anyMatch(line -> CodeTokens.of(line).contains(module));
    return imported
        || (!opensSentence
            && !CLASS_NAME.matcher(name).matches()
            && !trace.path().contains(name)
            && file.stream()
                .noneMatch(
                    line -> line.contains(name) && CodeTokens.withoutComment(line).contains(name)));
  }

  private static Optional<String> library(Sentence sentence) {
    if (!sentence.has(Cue.LIBRARY)) {
      return Optional.empty();
    }
    int cue =
        sentence.clauses().stream()
            .flatMap(
                clause ->
                    clause.matches().stream()
                        .filter(match -> match.cue() == Cue.LIBRARY)
                        .map(match -> clause.tokens().get(match.start()).start()))
            .findFirst()
            .orElseThrow();
    List<String> subjects = CodeSpans.in(sentence.text().substring(0, cue));
    String subject =
        subjects.isEmpty()
            ? ""
            : " of `" + PlainText.shorten(subjects.get(subjects.size() - 1), 60) + "`";
    return Optional.of(
        "code that is not shown: look at the source or manual"
            + subject
            + " for "
            + PlainText.quote(sentence.text()));
  }
}
