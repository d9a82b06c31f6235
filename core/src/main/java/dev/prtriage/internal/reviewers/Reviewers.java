package dev.prtriage.internal.reviewers;

import dev.prtriage.internal.text.Logins;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import java.util.HashMap;
import java.util.List;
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

  private final Map<String, String> nameByLogin = new HashMap<>();

  /** Null for the built-in one, which building a client need not wait for. */
  private final @Nullable Catalogue own;

  /** Takes the user's own map from logins to the names of bots, known or not, and profiles. */
  public Reviewers(Map<String, String> nameByLogin, List<Profile> profiles) {
    nameByLogin.forEach(
        (login, name) ->
            this.nameByLogin.put(Logins.isMe(login) ? Logins.ME : Logins.bare(login), name));
    this.own = profiles.isEmpty() ? null : Catalogue.with(profiles);
  }

  /** Finds a built-in bot by its name or by one of its logins, in any letter case. */
  public static Optional<Reviewer> named(String nameOrLogin) {
    return Optional.ofNullable(Catalogue.BUILT_IN.named(nameOrLogin));
  }

  /** Returns the profile that holds for every bot. */
  public static Reviewer anyBot() {
    return Catalogue.ANY;
  }

  /** Returns the footers, folds and commands of all the built-in bots. */
  public static Settings boilerplate() {
    return Catalogue.BUILT_IN.boilerplate();
  }

  /** As {@link #named}, with the user's profiles and logins. */
  public Optional<Reviewer> find(String nameOrLogin) {
    return Optional.ofNullable(mapped(Logins.bare(nameOrLogin)))
        .or(() -> Optional.ofNullable(catalogue().named(nameOrLogin)));
  }

  /** Finds the bot whose check or commit status has this name, in any letter case. */
  public Optional<Reviewer> withCheck(String checkName) {
    return bots().stream()
        .filter(bot -> bot.settings().all(Key.CHECK).stream().anyMatch(checkName::equalsIgnoreCase))
        .findFirst();
  }

  /** Returns whether the whole line is one of the commands in a profile. */
  public boolean isCommand(String line) {
    return catalogue().boilerplate().matches(Key.COMMAND, line);
  }

  /** Returns the bots that have a profile. */
  public List<Reviewer> bots() {
    return catalogue().bots;
  }

  /** Goes by the account alone. Where there is a comment, prefer {@link #of(Comment)}. */
  public Reviewer of(Author author) {
    return identify(author, "", false);
  }

  /** Goes by the account, then by markers. A bot on an ordinary account is still a bot. */
  public Reviewer of(Comment comment) {
    Reviewer chosen = comment.byViewer() ? mapped(Logins.ME) : null;
    return chosen != null
        ? chosen
        : identify(comment.author(), comment.body(), comment.anchor() != null);
  }

  private Reviewer identify(Author author, String body, boolean inline) {
    String login = Logins.bare(author.login());
    Reviewer chosen = mapped(login);
    if (chosen != null) {
      return chosen;
    }
    Author.Kind kind = isBotAccount(author) ? Author.Kind.BOT : author.kind();
    Reviewer namesake = catalogue().withLogin(login);
    if (namesake != null && isReally(namesake, login, kind, body)) {
      return namesake;
    }
    for (Reviewer bot : bots()) {
      if (Markers.sign(bot, body, kind, inline)) {
        return bot;
      }
    }
    boolean bot = kind == Author.Kind.BOT || CALLS_ITSELF_A_BOT.matcher(body).find();
    return new Reviewer(author.login(), bot ? Reviewer.Role.UNKNOWN_BOT : Reviewer.Role.PERSON);
  }

  private static boolean isBotAccount(Author author) {
    return author.kind() == Author.Kind.BOT
        || Logins.isApp(author.login())
        || (author.kind() != Author.Kind.PERSON && anyBot().logins().contains(author.login()))
        || BOT_LIKE_LOGIN.matcher(author.login()).matches();
  }

  /** An app's name, such as "stale", may be a person's too. Then the comment must bear it out. */
  private static boolean isReally(Reviewer bot, String login, Author.Kind kind, String body) {
    return kind == Author.Kind.BOT
        || bot.settings().all(Key.APP).stream().map(Logins::bare).noneMatch(login::equals)
        || (kind == Author.Kind.UNKNOWN
            && (bot.markIn(body).isPresent() || Markers.sign(bot, body, Author.Kind.BOT, false)));
  }

  private @Nullable Reviewer mapped(String login) {
    String name = nameByLogin.get(login);
    if (name == null) {
      return null;
    }
    Reviewer known = catalogue().named(name);
    return known != null ? known : new Reviewer(name, Reviewer.Role.UNKNOWN_BOT);
  }

  private Catalogue catalogue() {
    return own != null ? own : Catalogue.BUILT_IN;
  }
}
