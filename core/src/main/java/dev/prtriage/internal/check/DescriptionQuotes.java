package dev.prtriage.internal.check;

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
  private static final int SHORTEST_QUOTE = 8;
  private static final int MOST_QUOTES = 20;
  private static final Pattern STATEMENT = Pattern.compile("=|\\w\\([^)]|[;{]|\\w: \\S");
  private static final Pattern COMMAND =
      Pattern.compile("(?:^|\\s)--?[a-zA-Z]|^[A-Z_]{2,40}=|://|^(?:GET|POST|PUT|PATCH|DELETE) |^/");
  private static final Pattern NAMES_DESCRIPTION =
      Pattern.compile(
          "(?i)descri|\\b(?:PR|MR)\\b|(?:pull|merge) request|summary|\\btitle\\b|commit message|\\b(?:claims?|stated?s?|promise[sd]?|documented|mention(?:s|ed)?|advertise[sd]|says?|said)\\b");
  private static final Pattern NOT_A_CLAIM_OF_PRESENCE =
      Pattern.compile(
          "(?i)\\b(?:use|using|add|adding|try|call|calling|set|setting|pass|passing|consider|prefer|should|must|needs?|could|want|instead|rather|replace|change|switch|missing|lacks?|forgot|without|no|not|nothing|nowhere|expects?|expected|requires?|like|such as|e\\.g|example|if|when|with|for|to|from|was|were|removed?|previously)\\b|n't\\b");
  private static final Pattern SAYS_IT_IS_ABSENT =
      Pattern.compile(
          "(?i)\\b(?:missing|absent|removed|dropped|deleted|lost|no longer|nowhere|instead|would|needed|required|better|safer|unsupported)\\b|(?:\\b(?:is|are|was|were|does)(?: not|n't| never)|\\bfails)\\b");

  private final String description;
  private final CodeBase code;
  private final Map<String, Boolean> inCode = new HashMap<>();
  private @Nullable List<String> readCode;

  DescriptionQuotes(PullRequest pullRequest, CodeBase code) {
    description = SqueezedText.squeeze(pullRequest.description());
    this.code = code;
  }

  /**
   * Returns the finding's first quote of code, if it is presented as the code and the description
   * has it.
   */
  Optional<String> suspect(Finding finding) {
    if (description.isEmpty() || finding.reviewers().size() > 1) {
      return Optional.empty();
    }
    return quotes(finding)
        .findFirst()
        .filter(quote -> description.contains(SqueezedText.squeeze(quote.code())))
        .filter(
            quote ->
                !NOT_A_CLAIM_OF_PRESENCE.matcher(quote.before()).find()
                    && !SAYS_IT_IS_ABSENT.matcher(quote.after()).find())
        .filter(quote -> !NAMES_DESCRIPTION.matcher(finding.title() + "\n" + finding.body()).find())
        .map(Quote::code)
        .filter(
            quote ->
                !SqueezedText.squeeze(Objects.requireNonNullElse(finding.suggestion(), ""))
                    .contains(SqueezedText.squeeze(quote)));
  }

  Optional<Evidence> examine(Trace trace) {
    Optional<String> seen = trace.target().revision().flatMap(code::text);
    if (trace.head() == null || seen.isEmpty() || !code.changes().isComplete()) {
      return Optional.empty();
    }
    return suspect(trace.finding())
        .filter(
            quote ->
                !SqueezedText.squeeze(seen.get()).contains(SqueezedText.squeeze(quote))
                    && !isInCode(quote))
        .map(
            quote ->
                new Evidence(
                    Evidence.Kind.QUOTE_FROM_DESCRIPTION,
                    Prose.quote(quote)
                        + " is in the pull request's description, but neither in "
                        + trace.path()
                        + " nor in the diff."));
  }

  /** Code in a comment, with the words of its sentence on both sides. */
  private record Quote(String before, String code, String after) {}

  private static Stream<Quote> quotes(Finding finding) {
    Prose prose = Prose.of(finding);
    Stream<Quote> inline =
        prose
            .sentences()
            .flatMap(
                sentence ->
                    Prose.codeSpans(sentence).stream()
                        .map(
                            span -> {
                              int at = sentence.indexOf(span);
                              return new Quote(
                                  sentence.substring(0, at),
                                  span,
                                  sentence.substring(at + span.length()));
                            }));
    // A block under a sentence is usually the remedy, unless that sentence points at the code.
    Stream<Quote> fenced =
        prose.blocks().stream()
            .filter(
                block ->
                    block.lead().matches("(?i)(?:this|these|the (?:code|lines?|call)) .{0,200}:")
                        && !block
                            .lead()
                            .matches("(?i).{0,200}\\b(?:fix|would|works?|better|be)\\b.{0,200}"))
            .map(block -> new Quote(block.lead(), String.join("\n", block.lines()), ""));
    return Stream.concat(inline.limit(MOST_QUOTES), fenced)
        .filter(quote -> isStatement(quote.code()));
  }

  private static boolean isStatement(String code) {
    return SqueezedText.squeeze(code).length() >= SHORTEST_QUOTE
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
          code.changes().files().stream()
              .map(
                  file -> Objects.requireNonNullElse(file.patch(), "").replaceAll("(?m)^[-+]", ""));
      readCode = Stream.concat(files, patches).map(SqueezedText::squeeze).toList();
    }
    List<String> texts = readCode;
    return inCode.computeIfAbsent(
        SqueezedText.squeeze(quote),
        needle -> texts.stream().anyMatch(text -> text.contains(needle)));
  }
}
