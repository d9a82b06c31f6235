package dev.prtriage.internal.reviewers;

import dev.prtriage.model.Severity;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Someone who comments on pull requests. People and unknown bots have only a name and a role.
 *
 * @param name as in findings: the catalogue's, or else the login
 * @param logins lower case, without "[bot]"
 * @param markers text that only its comments hold, for accounts whose name tells nothing
 * @param defaultSeverity for a finding that it did not label
 * @param badges its own severity labels, in lower case, where they differ from the common words
 * @param notices in order of precedence
 * @param noise for text that marks a comment as holding no finding, what that comment is
 * @param inlineCount a pattern whose group is how many inline comments a review has, or ""
 */
public record Reviewer(
    String name,
    Role role,
    List<String> logins,
    List<String> markers,
    Severity defaultSeverity,
    Map<String, Severity> badges,
    List<Notice> notices,
    List<Noise> noise,
    String inlineCount,
    Protocol protocol) {

  /** What an account is for. */
  public enum Role {
    PERSON,
    /** A bot that reviews code, and that the catalogue knows. */
    REVIEW_BOT,
    /** A bot that reports on deployments, coverage and the like. Only its inline comments count. */
    SERVICE_BOT,
    UNKNOWN_BOT
  }

  /** Text that marks a comment as a summary or chatter, and the reason to set it aside with. */
  public record Noise(String text, String reason) {}

  public boolean isBot() {
    return role != Role.PERSON;
  }

  /** Finds what the text says about the review itself. Ask only of text that holds no finding. */
  public Optional<Notice> noticeIn(String body) {
    if (!isBot()) {
      return Optional.empty();
    }
    String text = body.toLowerCase(Locale.ROOT).replace('’', '\'');
    return Stream.concat(notices.stream(), Catalogue.COMMON_NOTICES.stream())
        .filter(notice -> text.contains(notice.phrase()))
        .findFirst();
  }
}
