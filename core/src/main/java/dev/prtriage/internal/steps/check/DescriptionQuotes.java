package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a reviewer that took code in the pull request's description for the code itself. This
 * dismisses a finding, so it stays silent where the quote could be a proposal, a name from a file
 * that was not read, or a comparison of the description with the code.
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

  private final String description;
  private final SnapshotCode code;
  private final Map<String, Boolean> inCode = new HashMap<>();
  private @Nullable List<String> readCode;

  DescriptionQuotes(PullRequest pullRequest, SnapshotCode code) {
    description = NormalizedCode.normalize(pullRequest.description());
    this.code = code;
  }

  /**
   * Returns the finding's first quote of code, if it is presented as the code and the description
   * has it.
   */
  Optional<String> suspectQuote(Finding finding) {
    if (description.isEmpty() || finding.reviewers().size() > 1 || !sharesCode(finding.body())) {
      return Optional.empty();
    }
    return quotes(finding)
        .findFirst()
        .filter(quote -> description.contains(NormalizedCode.normalize(quote.code())))
        .filter(Quote::isPresentedAsTheCode)
        .filter(quote -> !NAMES_DESCRIPTION.matcher(finding.title() + "\n" + finding.body()).find())
        .map(Quote::code)
        .filter(
            quote ->
                !NormalizedCode.normalize(Objects.requireNonNullElse(finding.suggestion(), ""))
                    .contains(NormalizedCode.normalize(quote)));
  }

  Optional<Evidence> examine(CodeTrace trace) {
    Optional<String> seen = trace.target().revision().flatMap(code::text);
    if (trace.head() == null || seen.isEmpty() || !code.diff().isComplete()) {
      return Optional.empty();
    }
    return suspectQuote(trace.finding())
        .filter(
            quote ->
                !NormalizedCode.normalize(seen.get()).contains(NormalizedCode.normalize(quote))
                    && !isInCode(quote))
        .map(
            quote ->
                new Evidence(
                    Evidence.Kind.QUOTE_FROM_DESCRIPTION,
                    CommentText.quote(quote)
                        + " is in the pull request's description, but neither in "
                        + trace.path()
                        + " nor in the diff."));
  }

  /** A quick test that spares nearly every finding the reading of its Markdown. */
  private boolean sharesCode(String body) {
    return Stream.of(body.split("`", 8 * MAX_QUOTES))
        .map(piece -> NormalizedCode.normalize(piece.substring(piece.indexOf('\n') + 1)))
        .anyMatch(piece -> piece.length() >= MIN_QUOTE_LENGTH && description.contains(piece));
  }

  /** Code in a comment, with the words of its sentence on both sides. */
  private record Quote(String before, String code, String after) {
    boolean isPresentedAsTheCode() {
      boolean opensSentence = before.chars().noneMatch(Character::isLetter);
      return (opensSentence
              ? HARM.matcher(after).lookingAt()
              : POINTS_AT_CODE.matcher(before).matches())
          && !ABSENT_OR_WANTED.matcher(after).find();
    }
  }

  private static Stream<Quote> quotes(Finding finding) {
    CommentText prose = CommentText.of(finding);
    Stream<Quote> inline =
        prose
            .sentences()
            .flatMap(
                sentence ->
                    CodeSpans.in(sentence).stream()
                        .map(
                            span -> {
                              int at = sentence.indexOf(span);
                              return new Quote(
                                  sentence.substring(0, at),
                                  span,
                                  sentence.substring(at + span.length()));
                            }));
    // A block is usually the remedy, and then says nothing of what the reviewer read.
    Stream<Quote> fenced =
        prose.snippets().stream()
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
    if (readCode == null) {
      Stream<String> files =
          code.pathsAtHead().stream().flatMap(path -> code.text(code.atHead(path)).stream());
      Stream<String> patches =
          code.diff().files().stream()
              .map(
                  file -> Objects.requireNonNullElse(file.patch(), "").replaceAll("(?m)^[-+]", ""));
      readCode = Stream.concat(files, patches).map(NormalizedCode::normalize).toList();
    }
    List<String> texts = readCode;
    return inCode.computeIfAbsent(
        NormalizedCode.normalize(quote),
        needle -> texts.stream().anyMatch(text -> text.contains(needle)));
  }
}
