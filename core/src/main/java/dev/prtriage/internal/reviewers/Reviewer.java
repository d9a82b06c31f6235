package dev.prtriage.internal.reviewers;

import dev.prtriage.internal.text.Logins;
import dev.prtriage.model.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Someone who comments on pull requests. People and unknown bots have an empty profile. */
public final class Reviewer {
  /** What an account is for. */
  public enum Role {
    PERSON,
    /** A bot that reviews code, and that has a profile. */
    REVIEW_BOT,
    /** A bot that reports on deployments, coverage and the like. Only its inline comments count. */
    SERVICE_BOT,
    UNKNOWN_BOT
  }

  private static final Profile NONE = Profile.parse("", "version = 1\nname = none");

  private final String name;
  private final Role role;
  private final Profile profile;
  private final List<String> logins = new ArrayList<>();
  private final Map<String, Severity> badges = new HashMap<>();
  private final Map<String, Notice> notices = new LinkedHashMap<>();
  private final Map<String, Mark> marks = new LinkedHashMap<>();

  Reviewer(String name, Role role) {
    this.name = name;
    this.role = role;
    this.profile = NONE;
  }

  Reviewer(Profile profile) {
    this.name = profile.name();
    this.role = profile.settings.flag(Key.SERVICE, false) ? Role.SERVICE_BOT : Role.REVIEW_BOT;
    this.profile = profile;
    for (Settings.Line line : profile.settings.lines) {
      index(line.key(), line.value());
    }
    if (logins.isEmpty() && !profile.settings.has(Key.MARKER)) {
      logins.add(name);
    }
  }

  private void index(Key key, String value) {
    if (key == Key.LOGIN || key == Key.APP) {
      logins.add(Logins.bare(value));
    } else if (key.compareTo(Key.CRITICAL) >= 0 && key.compareTo(Key.NITPICK) <= 0) {
      badges.putIfAbsent(lowerCase(value).replace("\uFE0F", ""), Severity.valueOf(key.name()));
    }
    for (Notice notice : Notice.values()) {
      if (notice.key == key) {
        notices.putIfAbsent(lowerCase(value), notice);
      }
    }
    for (Mark mark : Mark.values()) {
      if (mark.key == key) {
        marks.putIfAbsent(value, mark);
      }
    }
  }

  /** Returns the name in findings: the profile's, or else the login. */
  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  public boolean isBot() {
    return role != Role.PERSON;
  }

  /** Returns them in lower case, without "[bot]". */
  public List<String> logins() {
    return logins;
  }

  public Settings settings() {
    return profile.settings;
  }

  /** Returns where its findings without a thread stand. */
  public List<Settings> findings() {
    return profile.findings;
  }

  Profile profile() {
    return profile;
  }

  /** Returns the severity of a finding that it did not label. */
  public Severity defaultSeverity() {
    return Objects.requireNonNullElse(
        settings().severity(), role == Role.SERVICE_BOT ? Severity.MINOR : Severity.MEDIUM);
  }

  /** Returns its own severity labels, in lower case. */
  public Map<String, Severity> badges() {
    return badges;
  }

  public Protocol protocol() {
    return new Protocol(settings(), isBot() ? "" : name);
  }

  /** Returns its own notices by their phrases, in lower case and in order of precedence. */
  public Map<String, Notice> notices() {
    return notices;
  }

  /** Finds one of its own notices. */
  public Optional<Notice> noticeIn(String text) {
    return first(notices, notices.isEmpty() ? "" : lowerCase(text));
  }

  /** Finds what a comment of its own is. */
  public Optional<Mark> markIn(String body) {
    return first(marks, body);
  }

  private static <T> Optional<T> first(Map<String, T> byText, String text) {
    for (Map.Entry<String, T> entry : byText.entrySet()) {
      if (text.contains(entry.getKey())) {
        return Optional.of(entry.getValue());
      }
    }
    return Optional.empty();
  }

  /** Returns text as notices are compared. */
  public static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT).replace('’', '\'');
  }
}
