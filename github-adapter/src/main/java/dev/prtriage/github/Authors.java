package dev.prtriage.github;

import dev.prtriage.http.ApiJson;
import dev.prtriage.snapshot.Author;
import org.jspecify.annotations.Nullable;

/** Gives an account one login, whichever API names it. */
final class Authors {
  private static final String BOT = "[bot]";
  private static final Author DELETED = new Author("ghost", Author.Kind.UNKNOWN);

  private Authors() {}

  /** GraphQL leaves the suffix off an app's login. */
  static Author fromGraphQl(ApiJson author) {
    String login = author.get("login").textOrNull();
    String type = author.get("__typename").text("");
    return of(
        login != null && type.equals("Bot") && !login.endsWith(BOT) ? login + BOT : login, type);
  }

  /** Also takes a bare login, as {@code --jq} filters leave it. */
  static Author fromRest(ApiJson user) {
    return of((user.isObject() ? user.get("login") : user).textOrNull(), user.get("type").text(""));
  }

  private static Author of(@Nullable String login, String type) {
    if (login == null || login.equals(DELETED.login())) {
      return DELETED;
    }
    if (type.equals("Bot") || login.endsWith(BOT)) {
      return new Author(login, Author.Kind.BOT);
    }
    return new Author(login, type.isEmpty() ? Author.Kind.UNKNOWN : Author.Kind.PERSON);
  }
}
