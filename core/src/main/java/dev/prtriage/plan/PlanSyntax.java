package dev.prtriage.plan;

import dev.prtriage.plan.PlanSection.Field;
import java.util.EnumSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a format of the plan file takes for a heading or a field, and how text is kept from being
 * taken for one. In both patterns the odd groups hold the backslashes that make a match plain text,
 * each after the group of its name.
 */
enum PlanSyntax {
  FORMAT_1(Field.BRANCH, false),
  /** Escapes wherever text could become structure once an editor has wrapped its lines. */
  FORMAT_2(Field.DRAFT, true);

  private static final Pattern VERSION =
      Pattern.compile("(?i)Format(?:\\*\\*|__)?:(?:\\*\\*|__)?\\s*+(\\d++)");

  private final Field lastField;
  private final Pattern structure;
  private final Pattern escaped;

  PlanSyntax(Field lastField, boolean escapesAnywhere) {
    String names =
        EnumSet.range(Field.FORMAT, lastField).stream()
            .map(Field::toString)
            .collect(Collectors.joining("|"));
    this.lastField = lastField;
    this.structure = pattern(names, "^\\h*+", "\\h", "(?=\\s)");
    this.escaped =
        escapesAnywhere ? pattern(names, "(?<![^\\s\\h])", "[\\s\\h]", "(?![^\\s\\h])") : structure;
  }

  /**
   * A heading; a bold name anywhere, as re-wrapping may join lines; a list item with a plain name;
   * or one with a name from a later release.
   */
  private static Pattern pattern(String names, String start, String space, String end) {
    String boldEnd = "(?::(?:\\*\\*|__)|(?:\\*\\*|__):)";
    String forms =
        String.join(
            "|",
            start + "(\\\\*+)##" + end,
            "(?:(?<!\\S)[-*+]\\s++)?(?:\\*\\*|__)(" + names + ")(\\\\*+)" + boldEnd,
            start + "[-*+]" + space + "++(" + names + ")(\\\\*+):",
            "^[-*+]\\h++\\*\\*([a-z]++)(\\\\*+)" + boldEnd);
    // The look-ahead only saves time: no form starts inside a word.
    return Pattern.compile("(?im)(?=[^a-z])(?:" + forms + ")");
  }

  static PlanSyntax of(String file) {
    Matcher version = VERSION.matcher(file);
    return version.find() && version.group(1).equals("1") ? FORMAT_1 : FORMAT_2;
  }

  boolean knows(Field field) {
    return field.compareTo(lastField) <= 0;
  }

  Matcher structureIn(String text) {
    return structure.matcher(text);
  }

  /** Keeps text from being read as a heading or a field. */
  String escape(String text) {
    return rewriteEscapes(text, backslashes -> backslashes + "\\");
  }

  String unescape(String text) {
    return text.indexOf('\\') < 0
        ? text
        : rewriteEscapes(
            text, backslashes -> backslashes.substring(Math.min(1, backslashes.length())));
  }

  private String rewriteEscapes(String text, UnaryOperator<String> change) {
    if (!text.contains(":") && !text.contains("##")) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Matcher found = escaped.matcher(text); found.find(); ) {
      int escapes = escapeGroup(found);
      out.append(text, done, found.start(escapes)).append(change.apply(found.group(escapes)));
      done = found.end(escapes);
    }
    return out.append(text, done, text.length()).toString();
  }

  static int escapeGroup(Matcher found) {
    int group = 1;
    while (found.start(group) < 0) {
      group += 2;
    }
    return group;
  }
}
