package dev.prtriage.internal.reviewers;

import dev.prtriage.internal.text.SavedText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The file that describes one bot. docs/formats.md gives the format. */
public final class Profile {
  private static final Map<String, Key> KEYS = new HashMap<>();

  static {
    for (Key key : Key.values()) {
      KEYS.put(key.toString(), key);
    }
  }

  final Settings settings = new Settings();
  final List<Settings> findings = new ArrayList<>();

  private Profile() {}

  /**
   * Reads a file's text.
   *
   * @throws IllegalArgumentException with the file's name and the line of its first mistake
   */
  public static Profile parse(String file, String text) {
    Profile profile = new Profile();
    int number = 0;
    int opened = 1;
    for (String written : SavedText.withoutBom(text).lines().toList()) {
      number++;
      String line = written.replace('\u00A0', ' ').strip();
      if (line.equalsIgnoreCase("[findings]")) {
        at(file, opened, profile::checkComplete);
        profile.findings.add(new Settings());
        opened = number;
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        at(file, number, () -> profile.add(line));
      }
    }
    at(file, opened, profile::checkComplete);
    return profile;
  }

  private static void at(String file, int line, Runnable step) {
    try {
      step.run();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ", line " + line + ": " + e.getMessage() + ".", e);
    }
  }

  /** Returns the name that the bot's findings carry. */
  public String name() {
    return settings.one(Key.NAME).toLowerCase(Locale.ROOT);
  }

  /** Returns a profile with the lines of both. Where they compete, this one's count. */
  Profile over(Profile other) {
    Profile both = new Profile();
    for (Profile part : List.of(this, other)) {
      both.settings.addAll(part.settings, EnumSet.allOf(Key.class));
      both.findings.addAll(part.findings);
    }
    return both;
  }

  private void add(String line) {
    int equals = line.indexOf('=');
    require(equals > 0, "Write key = value, as in login = house-review");
    String name = line.substring(0, equals).strip();
    String value = unquoted(line.substring(equals + 1).strip());
    Key key = KEYS.get(name.toLowerCase(Locale.ROOT).replace('_', '-'));
    require(key == Key.VERSION || settings.has(Key.VERSION), "A profile opens with version = 1");
    boolean underFindings = !findings.isEmpty();
    if (key == null || !key.belongs(underFindings)) {
      throw new IllegalArgumentException(
          "\"%s\" is no key %s [findings]. Use one of %s"
              .formatted(
                  name,
                  underFindings ? "under" : "above",
                  Arrays.stream(Key.values()).filter(one -> one.belongs(underFindings)).toList()));
    }
    Settings part = underFindings ? findings.get(findings.size() - 1) : settings;
    boolean single = key.form == Key.Form.ONE || key.form == Key.Form.FLAG;
    require(!value.isBlank(), "%s needs a value", key);
    require(!single || !part.has(key), "%s is given twice. Keep one", key);
    checkValue(key, value);
    part.add(key, value);
  }

  private static void checkValue(Key key, String value) {
    if (key.form == Key.Form.FLAG) {
      requireOneOf(value, "true", "false");
    } else if (key == Key.VERSION) {
      require(value.equals("1"), "This release reads version 1 only. Upgrade pr-triage");
    } else if (key == Key.SEVERITY) {
      requireOneOf(value, "critical", "major", "medium", "minor", "nitpick");
    } else if (key == Key.EACH) {
      requireOneOf(value, "item", "heading", "fold", "link");
    } else if (key == Key.COUNT || key == Key.ELSEWHERE) {
      require(value.contains("{n}"), "Put {n} where the number stands");
    } else if (key == Key.COMMIT) {
      require(value.contains("{commit}"), "Put {commit} where the commit stands");
    } else if (key == Key.ENTRY) {
      int text = value.indexOf("{text}");
      require(
          text > 0 && value.indexOf('{', text + 1) < 0,
          "Put {text} last of the gaps, as in - {place} | {severity} | {text}");
    } else if (key == Key.COLUMNS) {
      require(
          value.split(",", -1).length == 3,
          "Name the columns of the file, the line and the text, as in File, Line, Issue");
    } else if (key == Key.NAME || key == Key.LOGIN || key == Key.APP || key == Key.HANDLE) {
      require(
          value.indexOf(' ') < 0 && value.indexOf(',') < 0,
          "Write one name on a line, with no space, comma or comment");
    }
  }

  private void checkComplete() {
    require(settings.has(Key.VERSION), "A profile opens with version = 1");
    require(settings.has(Key.NAME), "A profile needs a name, as in name = house-bot");
    if (!findings.isEmpty()) {
      Settings last = findings.get(findings.size() - 1);
      require(
          last.all(Key.EACH).size() + last.all(Key.ENTRY).size() + last.all(Key.COLUMNS).size()
              == 1,
          "[findings] needs exactly one of each, entry and columns");
    }
  }

  /** Quotes keep the spaces at a value's ends. Word processors curl them. */
  private static String unquoted(String value) {
    boolean quoted =
        value.length() > 1
            && ((value.startsWith("\"") && value.endsWith("\""))
                || (value.startsWith("“") && value.endsWith("”")));
    return quoted ? value.substring(1, value.length() - 1) : value;
  }

  private static void requireOneOf(String value, String... allowed) {
    boolean known = List.of(allowed).contains(value.toLowerCase(Locale.ROOT));
    require(known, "\"%s\" is not one of %s", value, String.join(", ", allowed));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a further dependency.
  static void require(boolean holds, String otherwise, Object... values) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise.formatted(values));
    }
  }
}
