package dev.prtriage.internal.reviewers;

import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.text.Quotations;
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

  /** Returns whether its profile sets a flag, such as {@link Key#ALWAYS_ANSWERS}. */
  public boolean is(Key flag) {
    return settings().flag(flag, false);
  }

  /** Returns the comment that asks it for a new review, or "". */
  public String command() {
    return settings().one(Key.COMMAND);
  }

  /** Returns the login to request as a reviewer, or "" if it takes a command or cannot be asked. */
  public String loginToRequest() {
    return command().isEmpty() ? settings().one(Key.REQUEST) : "";
  }

  /** Returns whether a comment has one of the key's texts, outside quotations and code. */
  public boolean says(Key key, String body) {
    return settings().all(key).stream().anyMatch(text -> Quotations.says(body, text));
  }

  /** Returns its own notices by their phrases, in lower case and in order of precedence. */
  public Map<String, Notice> notices() {
    return notices;
  }

  /** Finds one of its own notices. */
  public Optional<Notice> noticeIn(String text) {
    String lower = notices.isEmpty() ? "" : lowerCase(text);
    return notices.keySet().stream().filter(lower::contains).findFirst().map(notices::get);
  }

  /** Finds what a comment of its own is. A mark in code tells nothing. */
  public Optional<Mark> markIn(String body) {
    for (Map.Entry<String, Mark> mark : marks.entrySet()) {
      int at = body.indexOf(mark.getKey());
      if (at >= 0 && !Quotations.isInCode(body, at) && !isPostscript(mark, body)) {
        return Optional.of(mark.getValue());
      }
    }
    return Optional.empty();
  }

  /** A bot may put a greeting or an advertisement below anything that it has to say. */
  private boolean isPostscript(Map.Entry<String, Mark> mark, String body) {
    if (mark.getValue() != Mark.GREETING && mark.getValue() != Mark.ADVERTISEMENT) {
      return false;
    }
    String opening = Markers.opening(body);
    boolean hidden = mark.getKey().startsWith("<!--");
    return !hidden && !opening.contains(mark.getKey()) && noticeIn(opening).isEmpty();
  }

  /** Returns text as notices are compared. */
  public static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT).replace('’', '\'');
  }
}
