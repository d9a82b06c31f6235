package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.internal.util.Lazy;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a reviewer that took code or prose in the pull request's description for the file itself.
 * This dismisses a finding, so it stays silent where the quote could be a proposal, a name from a
 * file that was not read, or a comparison of the description with the code.
 */
final class DescriptionQuotes {
  private static final int MIN_QUOTE_LENGTH = 8;
  private static final int MAX_QUOTES = 20;
  private static final Pattern STATEMENT = Pattern.compile("=|\\w\\([^)]|[;{]|\\w: \\S");
  private static final Pattern COMMAND =
      Pattern.compile("(?:^|\\s)--?[a-zA-Z]|^[A-Z_]{2,40}=|://|^(?:GET|POST|PUT|PATCH|DELETE) |^/");
  private static final Pattern NAMES_DESCRIPTION =
      Pattern.compile(
          "(?i)descri|\\b(?:PR|MR)\\b|(?:pull|merge) request|summary|\\btitle\\b|commit message|\\b(?:claims?|stated?s?|promise[sd]?|documented|mention(?:s|ed)?|advertise[sd]|says?|said)\\b");

  /** All that may stand before the quote, such as "The line" or "This method calls". */
  private static final Pattern POINTS_AT_CODE =
      Pattern.compile(
          "(?i)\\W*(?:here,? |currently,? )?(?:(?:the|this|your) (?:(?:current|new|added|hard-?coded) )?"
              + "(?:line|code|call|condition|check|expression|statement|assignment|loop|query|snippet|setting|function|method|file)|this|you)"
              + "(?: (?:has|have|contains|sets?|uses?|calls?|reads|runs?))?\\W*");

  private static final Pattern HARM =
      Pattern.compile(
          "(?i)\\W*(?:is|are|has|will|can)? ?(?:an? )?(?:wrong|incorrect|invalid|unsafe|bug|typo|off.by.one|(?:cause|break|throw|leak|crash|overflow|disable|ignore|swallow)e?s?)\\b");
  private static final Pattern ABSENT_OR_WANTED =
      Pattern.compile(
          "(?i)\\b(?:missing|absent|removed|dropped|deleted|lost|no longer|nowhere|elsewhere|would|needed|required|belongs|better|safer|fixes|(?:is|are|was|were)(?: not|n't| never)"
              + "|(?:should|must|needs to) (?:be added|go|come|follow|precede))\\b");

  private static final Pattern QUOTED_PROSE =
      Pattern.compile(
          "(?<!\\w)(?:'([^']{12,300}+)'(?!\\w)|[\"“‘`]([^\"“”‘`]{12,300}?)[\"”’`](?!\\w))");
  private static final Pattern CODE_COMMENT =
      Pattern.compile("(?i)\\b(?:comment|docstring|javadoc|jsdoc|docblock)\\b");
  private static final Pattern WANTS_A_COMMENT =
      Pattern.compile(
          "(?i)\\b(?:add\\w*|should|could|consider|such as|like|to say|e\\.g|replace|change|reword|without|no|an?)\\b");
  private static final Pattern NAMES_PULL_REQUEST =
      Pattern.compile(
          "(?i)description|\\b(?:PR|MR)\\b|(?:pull|merge) request|summary|commit message");
  private static final Pattern GONE_COMMENT =
      Pattern.compile("(?i)\\b(?:missing|removed|dropped|deleted|lost|restore)\\b");
  private static final int MIN_PROSE_WORDS = 3;

  private final String description;
  private final Supplier<String> descriptionWords;
  private final SnapshotCode code;
  private final Supplier<List<String>> readCode =
      Lazy.of(() -> readTexts().map(NormalizedCode::normalize).toList());
  private final Map<String, Boolean> inCode = new ConcurrentHashMap<>();

  DescriptionQuotes(PullRequest pullRequest, SnapshotCode code) {
    description = NormalizedCode.normalize(pullRequest.description());
    descriptionWords = Lazy.of(() -> words(pullRequest.description()));
    this.code = code;
  }

  Optional<String> examine(CodeTrace trace) {
    String seen = trace.target().revision().flatMap(code::text).orElse(null);
    if (description.isEmpty()
        || trace.finding().reviewers().size() > 1
        || trace.head() == null
        || seen == null
        || !code.diff().isComplete()) {
      return Optional.empty();
    }
    return suspectQuote(trace.finding(), trace.text())
        .filter(quote -> !holds(seen, quote) && !isInCode(quote))
        .or(() -> suspectProse(trace.text()).filter(quote -> !isInAComment(quote, seen)))
        .map(
            quote ->
                "%s is in the pull request's description, but neither in %s nor in the diff."
                    .formatted(PlainText.quote(quote), trace.path()));
  }

  /** Returns the first quote of code, if it is presented as the code and the description has it. */
  private Optional<String> suspectQuote(Finding finding, Document text) {
    return quotes(text)
        .findFirst()
        .filter(quote -> description.contains(NormalizedCode.normalize(quote.code())))
        .filter(Quote::isPresentedAsTheCode)
        .map(Quote::code)
        .filter(
            quote ->
                holds(finding.body(), quote)
                    && !holds(Objects.toString(finding.suggestion(), ""), quote))
        .filter(
            quote -> !NAMES_DESCRIPTION.matcher(finding.title() + "\n" + finding.body()).find());
  }

  private static boolean holds(String text, String quote) {
    return NormalizedCode.normalize(text).contains(NormalizedCode.normalize(quote));
  }

  /** Returns words of the description that the finding quotes as a comment in the file. */
  private Optional<String> suspectProse(Document text) {
    if (!text.hasAny(Cue.DOCS_TOPIC, Cue.DOCS_HINT)) {
      return Optional.empty();
    }
    String all = text.sentences().stream().map(Sentence::text).collect(Collectors.joining(" "));
    String prose = PlainText.shorten(all, 1000);
    Matcher quoted = QUOTED_PROSE.matcher(prose);
    while (quoted.find()) {
      String quote = quoted.group(1) != null ? quoted.group(1) : quoted.group(2);
      if (Tokens.of(quote).size() >= MIN_PROSE_WORDS && quote.contains(" ")) {
        List<String> before = Sentences.of(prose.substring(0, quoted.start()) + "…");
        String lead = before.get(before.size() - 1);
        String rest = Sentences.of("…" + prose.substring(quoted.end())).get(0);
        boolean suspect =
            descriptionWords.get().contains(words(quote))
                && CODE_COMMENT.matcher(lead + rest).find()
                && !WANTS_A_COMMENT.matcher(lead).find()
                && !NAMES_PULL_REQUEST.matcher(all).find()
                && !GONE_COMMENT.matcher(all).find();
        return suspect ? Optional.of(quote) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Compares words alone, since a comment is wrapped and has its marks on every line. */
  private boolean isInAComment(String quote, String reviewedFile) {
    String sought = words(quote);
    return Stream.concat(Stream.of(reviewedFile), readTexts())
        .anyMatch(text -> words(text).contains(sought));
  }

  private static String words(String text) {
    return String.join(" ", Tokens.of(text));
  }

  private Stream<String> readTexts() {
    Stream<String> files =
        code.pathsAtHead().flatMap(path -> code.text(code.atHead(path)).stream());
    Stream<String> patches =
        code.diff().files().stream()
            .map(file -> Objects.requireNonNullElse(file.patch(), "").replaceAll("(?m)^[-+]", ""));
    return Stream.concat(files, patches);
  }

  /** Code in a comment, with the words of its sentence on both sides. */
  private record Quote(String before, String code, String after) {
    static Quote of(String sentence, String span) {
      int at = sentence.indexOf(span);
      return new Quote(sentence.substring(0, at), span, sentence.substring(at + span.length()));
    }

    boolean isPresentedAsTheCode() {
      boolean opensSentence = before.chars().noneMatch(Character::isLetter);
      return (opensSentence
              ? HARM.matcher(after).lookingAt()
              : POINTS_AT_CODE.matcher(before).matches())
          && !ABSENT_OR_WANTED.matcher(after).find();
    }
  }

  private static Stream<Quote> quotes(Document text) {
    Stream<Quote> inline =
        text.sentences().stream()
            .map(Sentence::text)
            .flatMap(
                sentence -> CodeSpans.in(sentence).stream().map(span -> Quote.of(sentence, span)));
    // A block is usually the remedy, and then says nothing of what the reviewer read.
    Stream<Quote> fenced =
        Snippet.in(text).stream()
            .filter(block -> POINTS_AT_CODE.matcher(block.lead()).matches())
            .map(block -> new Quote(block.lead(), String.join("\n", block.lines()), ""));
    return Stream.concat(fenced, inline.limit(MAX_QUOTES))
        .filter(quote -> isStatement(quote.code()));
  }

  private static boolean isStatement(String code) {
    return NormalizedCode.normalize(code).length() >= MIN_QUOTE_LENGTH
        && STATEMENT.matcher(code).find()
        && !COMMAND.matcher(code).find()
        && !code.contains("...")
        && !code.contains("…");
  }

  private boolean isInCode(String quote) {

    return inCode.computeIfAbsent(
        NormalizedCode.normalize(quote),
        needle -> readCode.get().stream().anyMatch(text -> text.contains(needle)));
  }
}
