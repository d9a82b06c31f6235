package dev.prtriage.internal.reviewers;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.text.MarkdownScanner;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells who is behind an account or a comment. Immutable. */
public final class Reviewers {
  private static final Pattern BOT_LIKE_LOGIN =
      Pattern.compile(
          "(?i:.*[-_.](?:ro)?bot|bot[-_].*|(?:project|group)_\\d+_bot.*|service_account_.*)|.*[a-z]Bot");
  private static final Pattern CALLS_ITSELF_A_BOT =
      Pattern.compile(
          "(?im)^[^\\p{L}>`\\n]{0,8}+(?:<su[bp]>)?(?:i(?:'m| am) a bot|this is an? (?:automated|auto-generated) (?:comment|message|review)"
              + "|this (?:comment|message|review) (?:was|is) (?:automatically |auto-)generated)\\b");
  private static final Map<String, Reviewer> BY_NAME = new HashMap<>();
  private static final Map<String, Reviewer> BY_LOGIN = new HashMap<>();

  static {
    for (Reviewer reviewer : Catalogue.ALL) {
      BY_NAME.put(reviewer.name(), reviewer);
      reviewer.logins().forEach(login -> BY_LOGIN.put(login, reviewer));
    }
  }

  private final Map<String, Reviewer> mapped = new HashMap<>();

  /** Takes the user's own map from logins to the names of bots, known or not. */
  public Reviewers(Map<String, String> nameByLogin) {
    nameByLogin.forEach(
        (login, name) ->
            mapped.put(Logins.bare(login), named(name).orElseGet(() -> unknownBot(name))));
  }

  /** Finds a known bot by its name or by one of its logins, in any letter case. */
  public static Optional<Reviewer> named(String nameOrLogin) {
    String key = Logins.bare(nameOrLogin);
    return Optional.ofNullable(BY_NAME.getOrDefault(key, BY_LOGIN.get(key)));
  }

  /** Finds the bot whose check or commit status has this name, in any letter case. */
  public static Optional<Reviewer> withCheck(String checkName) {
    return Catalogue.ALL.stream()
        .filter(bot -> bot.protocol().checkNames().stream().anyMatch(checkName::equalsIgnoreCase))
        .findFirst();
  }

  /** Goes by the account alone. Where there is a comment, prefer {@link #of(Comment)}. */
  public Reviewer of(Author author) {
    return identify(author, "", false);
  }

  /** Goes by the account, then by markers. A bot on an ordinary account is still a bot. */
  public Reviewer of(Comment comment) {
    return identify(comment.author(), comment.body(), comment.anchor() != null);
  }

  private Reviewer identify(Author author, String body, boolean inline) {
    String login = Logins.bare(author.login());
    Reviewer chosen = mapped.get(login);
    if (chosen != null) {
      return chosen;
    }
    boolean bot =
        author.kind() == Author.Kind.BOT
            || Logins.isApp(author.login())
            || Catalogue.BOTS_WITH_USER_ACCOUNTS.contains(login)
            || BOT_LIKE_LOGIN.matcher(author.login()).matches();
    boolean ordinary = !bot && author.kind() == Author.Kind.PERSON;
    // A person may well be called "claude", and may paste a bot's text under words of their own.
    Reviewer known =
        BY_LOGIN.containsKey(login) && (!ordinary || login.contains("-") || login.endsWith("ai"))
            ? BY_LOGIN.get(login)
            : byMarker(body, ordinary, inline);
    if (known != null) {
      return known;
    }
    return bot
            || (!ordinary && Catalogue.SHARED_LOGINS.contains(login))
            || CALLS_ITSELF_A_BOT.matcher(body).find()
        ? unknownBot(author.login())
        : person(author.login());
  }

  private static @Nullable Reviewer byMarker(String body, boolean ordinaryAccount, boolean inline) {
    for (Reviewer reviewer : Catalogue.ALL) {
      for (String marker : reviewer.markers()) {
        if (body.contains(marker)
            && !isQuoted(body, body.lastIndexOf(marker))
            && (!ordinaryAccount || isSignature(body, marker, inline))) {
          return reviewer;
        }
      }
    }
    return null;
  }

  /** Returns whether the marker opens the comment, or is hidden in one on a line of code. */
  private static boolean isSignature(String body, String marker, boolean inline) {
    String before = body.substring(0, body.indexOf(marker)).strip();
    return (inline && marker.startsWith("<!--"))
        || MarkdownScanner.only(MarkdownScanner.Kind.PROSE, before)
            .replaceAll("<[^<>]*+>?|!\\[.*", "")
            .chars()
            .noneMatch(Character::isLetter);
  }

  /** A marker in a quote or in code is someone talking about the bot. */
  private static boolean isQuoted(String body, int at) {
    String lineSoFar = body.substring(body.lastIndexOf('\n', at) + 1, at);
    return lineSoFar.stripLeading().startsWith(">")
        || CodeSpans.mask(body.substring(at - lineSoFar.length())).charAt(lineSoFar.length()) == '`'
        || MarkdownScanner.scan(body).stream()
            .dropWhile(part -> part.end() <= at)
            .limit(1)
            .anyMatch(part -> part.kind() == MarkdownScanner.Kind.CODE);
  }

  private static Reviewer person(String login) {
    return new ReviewerBuilder(login, Reviewer.Role.PERSON).request(login).build();
  }

  private static Reviewer unknownBot(String name) {
    return new ReviewerBuilder(name, Reviewer.Role.UNKNOWN_BOT).build();
  }
}
