package dev.prtriage.gitlab;

import dev.prtriage.http.ApiJson;
import dev.prtriage.snapshot.Author;
import java.util.regex.Pattern;

/**
 * A GitLab user.
 *
 * @param id "" for a deleted account
 */
record Account(String id, String username) {
  // Only GitLab hands out these names. Any other account may be a bot too.
  private static final Pattern BOT_NAME =
      Pattern.compile("(?i)(project|group)_\\d+_bot(\\d*|_\\w+)|service_account_\\w+|GitLabDuo");

  static Account of(ApiJson user) {
    return new Account(user.get("id").text(""), user.get("username").text("ghost"));
  }

  Author toAuthor() {
    return new Author(
        username, BOT_NAME.matcher(username).matches() ? Author.Kind.BOT : Author.Kind.UNKNOWN);
  }
}
