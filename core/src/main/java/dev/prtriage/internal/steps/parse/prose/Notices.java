package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What one comment of a bot says about the bot's own work. A phrase counts only where a notice
 * would stand: in a summary, "rate limit exceeded" is about the code.
 */
public final class Notices {
  private static final int OPENING_BLOCKS = 4;

  /** Under a report's headline, fewer words with no full stop are a field or a link. */
  private static final int SHORTEST_STATEMENT = 8;

  private final ParserInput input;
  private final Reviewer bot;
  private final Documents documents;
  private final List<Block> blocks = new ArrayList<>();
  private boolean hasOpenTasks;

  public Notices(ParserInput input, Reviewer bot, Documents documents) {
    this.input = input;
    this.bot = bot;
    this.documents = documents;
    boolean inTasks = false;
    for (Block block : input.blocks()) {
      if (inTasks && block.is(Block.Kind.ITEM) && block.text().startsWith("[")) {
        hasOpenTasks |= block.text().startsWith("[ ]");
      } else {
        inTasks =
            block.is(Block.Kind.HEADING)
                && bot.settings().has(Key.TASKS)
                && bot.settings().startsAt(Key.TASKS, block.plainText(), 0);
        if (!inTasks) {
          blocks.addAll(Block.unquote(List.of(block)));
        }
      }
    }
  }

  /** Finds a notice of the bot's profile that there is no review. It stands for the comment. */
  public Optional<Notice> unfinished() {
    return ownOpening()
        .filter(Notice::isUnfinished)
        .or(() -> Optional.of(Notice.FAILED).filter(failed -> hasOpenTasks && isAllNotice()));
  }

  /** Finds any notice: in the opening, or the bot's own all-clear anywhere outside a fold. */
  public Optional<Notice> find() {
    return unfinished().or(this::ownOpening).or(this::ownAllClear).or(this::common);
  }

  /** Returns whether notices, footers and words about the bot's service make up all of it. */
  public boolean isAllNotice() {
    return documents.of(blocks).sentences().stream().allMatch(this::isAboutService);
  }

  /**
   * Returns whether it reports on a build, a deployment or the like: a headline that says so, and
   * under it only tables, fields, links and words about the service.
   */
  public boolean isReport() {
    List<Block> text =
        blocks.stream()
            .map(
                block ->
                    block.is(Block.Kind.PARAGRAPH)
                        ? Block.paragraph(TableRows.withoutHtml(block.text()))
                        : block)
            .toList();
    List<Sentence> all = documents.of(text).withoutFolds().sentences();
    return !all.isEmpty()
        && all.get(0).has(Cue.REPORT_HEADING)
        && all.stream()
            .skip(all.get(0).text().endsWith(":") ? 1 : 0)
            .allMatch(line -> isField(line) || isAboutService(line));
  }

  private static boolean isField(Sentence line) {
    boolean cheers = line.text().endsWith("!") && line.has(Cue.GOODWILL);
    boolean isSentence =
        ".!?。！？".indexOf(line.text().charAt(line.text().length() - 1)) >= 0 && !cheers;
    return line.isTableRow()
        || (!isSentence
            && !line.asks()
            && !line.findsFault()
            && line.tokens().stream().filter(token -> token.kind() == Token.Kind.WORD).count()
                < SHORTEST_STATEMENT);
  }

  /** Returns the blocks without the bot's to-do list, and without what is only a notice. */
  public List<Block> prose() {
    return input.blocks().stream()
        .filter(block -> block.is(Block.Kind.QUOTE) || blocks.contains(block))
        .filter(block -> !block.is(Block.Kind.QUOTE) || bot.noticeIn(block.text()).isEmpty())
        .toList();
  }

  private Optional<Notice> ownOpening() {
    return bot.notices().isEmpty() ? Optional.empty() : bot.noticeIn(hidden() + opening());
  }

  private Optional<Notice> ownAllClear() {
    String text =
        Reviewer.lowerCase(
            blocks.stream()
                .filter(Notices::isText)
                .map(Block::text)
                .collect(Collectors.joining("\n")));
    return bot.settings().all(Key.CLEAN).stream()
        .filter(phrase -> text.contains(Reviewer.lowerCase(phrase)))
        .findFirst()
        .map(phrase -> Notice.CLEAN);
  }

  /** What any bot may say is a notice only in a sentence that says no more. */
  private Optional<Notice> common() {
    String opening = opening();
    if (Reviewers.anyBot().noticeIn(opening).isEmpty()) {
      return Optional.empty();
    }
    return documents.of(opening).sentences().stream()
        .filter(this::isAboutService)
        .flatMap(sentence -> Reviewers.anyBot().noticeIn(sentence.text()).stream())
        .findFirst();
  }

  private String hidden() {
    return blocks.stream()
        .filter(block -> block.is(Block.Kind.HIDDEN))
        .map(block -> Inline.head(block.text(), 400) + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the first few blocks, before the heading of any summary. */
  private String opening() {
    return blocks.stream()
        .filter(Notices::isText)
        .limit(OPENING_BLOCKS)
        .takeWhile(block -> !block.is(Block.Kind.HEADING) || bot.markIn(block.toString()).isEmpty())
        .map(block -> Inline.head(block.text(), 400))
        .collect(Collectors.joining("\n\n"));
  }

  private static boolean isText(Block block) {
    return block.is(Block.Kind.PARAGRAPH) || block.is(Block.Kind.HEADING);
  }

  private boolean isAboutService(Sentence sentence) {
    if (Boilerplate.isFooter(sentence.text()) || input.footers().test(sentence.text())) {
      return true;
    }
    String rest = Reviewer.lowerCase(sentence.text());
    for (Reviewer profile : List.of(bot, Reviewers.anyBot())) {
      for (String phrase : profile.notices().keySet()) {
        rest = rest.replace(phrase, " ");
      }
    }
    List<String> ownNames = Tokens.of(bot.name() + " " + input.comment().author().login());
    return documents.line(rest).clauses().stream()
        .flatMap(clause -> clause.tokensOutside(Cue.NOTICE_WORD).stream())
        .filter(token -> token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.CODE)
        .allMatch(token -> ownNames.contains(token.key()));
  }
}
