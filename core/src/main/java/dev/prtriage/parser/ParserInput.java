package dev.prtriage.parser;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.Labels;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.immutables.value.Value;

/** A comment as a parser sees it, with the means to read it. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ParserInput {
  ParserInput() {}

  /** Returns the comment as the forge gave it. */
  public abstract Comment comment();

  /** Returns who the library takes the author for: a known bot's name, or else the login. */
  @Value.Default
  public String reviewer() {
    return comment().author().login();
  }

  /**
   * Returns whether the library takes the author for a person. Nothing in a person's text is
   * boilerplate.
   */
  @Value.Default
  public boolean byPerson() {
    return comment().author().kind() == Author.Kind.PERSON;
  }

  /**
   * Returns the reviewer's own severity labels, as lower-case words or emoji. They outrank the
   * common ones.
   */
  public abstract Map<String, Severity> badges();

  /**
   * Returns the test for a line that is this bot's footer, which a point drops like the footers of
   * the built-in bots.
   *
   * @since 0.3.0
   */
  @Value.Default
  @Value.Auxiliary
  public Predicate<String> footers() {
    return line -> false;
  }

  /**
   * Returns the test for the title of a fold that shows only how this bot worked, which a point
   * drops.
   *
   * @since 0.3.0
   */
  @Value.Default
  @Value.Auxiliary
  public Predicate<String> skippedFolds() {
    return title -> false;
  }

  /**
   * Returns the comment's top-level blocks, without a quote that encloses all of a bot's text. They
   * are parsed once, on first use.
   */
  @Value.Lazy
  public List<Block> blocks() {
    List<Block> blocks = Block.parse(body());
    boolean allQuoted = blocks.size() == 1 && blocks.get(0).is(Block.Kind.QUOTE);
    return allQuoted && !byPerson() && !blocks.get(0).text().startsWith("[!")
        ? blocks.get(0).children()
        : blocks;
  }

  /** Returns the comment's Markdown. */
  public final String body() {
    return comment().body();
  }

  /**
   * Returns whether the comment is attached to a file. Its points then need no place of their own.
   */
  public final boolean isInline() {
    return comment().anchor() != null;
  }

  /**
   * Returns whether this is the reviewer's name or the author's login, ignoring case and "[bot]".
   */
  public final boolean isBy(String nameOrLogin) {
    return reviewer().equalsIgnoreCase(nameOrLogin)
        || Logins.bare(comment().author().login()).equals(Logins.bare(nameOrLogin));
  }

  /**
   * Reads a label such as "P1", "High risk" or "nit". Prose that merely holds such a word is no
   * label.
   */
  public final Optional<Severity> severity(String label) {
    Labels labels = new Labels(badges());
    boolean known = labels.accept(Inline.plain(label)) || labels.acceptEmoji(label.strip());
    return Optional.ofNullable(known ? labels.severity() : null);
  }

  /**
   * Reads blocks as one point. Leading labels and badges give the severity and category; a heading,
   * a bold line or the first sentence gives the title; the suggestion and the fix prompt are lifted
   * out; boilerplate is dropped.
   */
  public final Point.Builder point(List<Block> blocks) {
    return point("", blocks);
  }

  /** Reads blocks as one point under a title, which may carry labels and a number. */
  public final Point.Builder point(String title, List<Block> blocks) {
    return new PointReader(this).read(title, blocks);
  }

  /** Returns a conversation comment by a bot, for a parser's unit test. */
  public static ParserInput of(String login, String body) {
    return builder()
        .comment(
            Comment.builder()
                .id("1")
                .kind(Source.Kind.CONVERSATION)
                .author(new Author(login, Author.Kind.BOT))
                .body(body)
                .build())
        .build();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link ParserInput}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableParserInput.Builder {
    Builder() {}
  }
}
