package dev.prtriage.plan;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.WireNames;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan file's opening, or one of its headings, with the fields under it. */
final class PlanSection {
  private static final String NAMES =
      Stream.of(Field.values()).map(Field::toString).collect(Collectors.joining("|"));
  private static final String BOLD_END = "(?::(?:\\*\\*|__)|(?:\\*\\*|__):)";

  /**
   * A heading; a bold name anywhere, as re-wrapping may join lines; a list item with a plain name;
   * or one with a name from a later release. Each has a place where backslashes make it text.
   */
  private static final Pattern STRUCTURE =
      Pattern.compile(
          "(?im)^\\h*+(\\\\*+)##(?=\\s)"
              + "|(?:(?<!\\S)[-*+]\\s++)?(?:\\*\\*|__)("
              + NAMES
              + ")(\\\\*+)"
              + BOLD_END
              + "|^\\h*+[-*+]\\h++("
              + NAMES
              + ")(\\\\*+):"
              + "|^[-*+]\\h++\\*\\*([a-z]++)(\\\\*+)"
              + BOLD_END);

  private final int line;
  private final Map<Field, Value> fields = new EnumMap<>(Field.class);
  private String heading = "";
  private @Nullable Field last;

  private PlanSection(int line) {
    this.line = line;
  }

  /** Returns the opening, and then a section for each heading. Lines end in LF. */
  static List<PlanSection> split(String text) {
    List<PlanSection> sections = new ArrayList<>(List.of(new PlanSection(1)));
    Matcher structure = STRUCTURE.matcher(text);
    Consumer<String> takeText = opening -> {};
    int done = 0;
    int line = 1;
    while (structure.find()) {
      int escapes = escapeGroup(structure);
      if (!structure.group(escapes).isEmpty()) {
        continue;
      }
      takeText.accept(unescape(text.substring(done, structure.start())));
      line += (int) text.substring(done, structure.end()).chars().filter(c -> c == '\n').count();
      done = structure.end();
      if (escapes == 1) {
        PlanSection section = new PlanSection(line);
        sections.add(section);
        takeText = heading -> section.heading = PlainText.oneLine(heading);
      } else {
        takeText = sections.get(sections.size() - 1).open(structure.group(escapes - 1), line);
      }
    }
    takeText.accept(unescape(text.substring(done)));
    return sections;
  }

  /** Keeps text from being read as a heading or a field. */
  static String escape(String text) {
    return rewriteEscapes(text, backslashes -> backslashes + "\\");
  }

  private static String unescape(String text) {
    return text.indexOf('\\') < 0
        ? text
        : rewriteEscapes(
            text, backslashes -> backslashes.substring(Math.min(1, backslashes.length())));
  }

  private static String rewriteEscapes(String text, UnaryOperator<String> change) {
    if (!text.contains(":") && !text.contains("##")) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Matcher structure = STRUCTURE.matcher(text); structure.find(); ) {
      int escapes = escapeGroup(structure);
      out.append(text, done, structure.start(escapes))
          .append(change.apply(structure.group(escapes)));
      done = structure.end(escapes);
    }
    return out.append(text, done, text.length()).toString();
  }

  /** The backslashes are in the odd groups, each after its name. */
  private static int escapeGroup(Matcher structure) {
    int group = 1;
    while (structure.start(group) < 0) {
      group += 2;
    }
    return group;
  }

  private Consumer<String> open(String name, int at) {
    Field field = WireNames.find(Field.class, name).orElse(null);
    if (field == null && last == Field.REPLY) {
      throw error(
          at,
          "\""
              + PlainText.shorten(name, 40)
              + "\" is an unknown field. If it is part of the reply, indent it by two spaces.");
    }
    last = field;
    return text -> {
      if (field != null && fields.put(field, new Value(text, at)) != null) {
        throw error(
            at,
            "\""
                + field
                + "\" stands twice under one heading. Remove one, or restore the missing \"## id\" heading.");
      }
    };
  }

  /** Refuses the fields of another kind of section, which are most likely unescaped text. */
  void allowOnly(Set<Field> allowed) {
    fields.forEach(
        (field, value) -> {
          if (!allowed.contains(field)) {
            throw error(
                value.line(),
                "\""
                    + field
                    + "\" is no field of this section. If it is text, put a backslash before its colon.");
          }
        });
  }

  String heading() {
    return heading;
  }

  boolean has(Field field) {
    return fields.containsKey(field);
  }

  void require(Field field) {
    if (!has(field)) {
      throw error(
          "The line \"- **"
              + field
              + ":** ...\" is missing here. Restore it, or write the plan again with toMarkdown().");
    }
  }

  /** Returns the field's text as it stands, or "". */
  String text(Field field) {
    Value value = fields.get(field);
    return value == null ? "" : value.text();
  }

  String oneLine(Field field) {
    return PlainText.oneLine(text(field));
  }

  /** Reads a field, and puts its line into any complaint about it. */
  <T> T read(Field field, Function<String, T> reader) {
    try {
      return reader.apply(text(field));
    } catch (IllegalArgumentException e) {
      Value value = fields.get(field);
      throw error(value == null ? line : value.line(), String.valueOf(e.getMessage()));
    }
  }

  IllegalArgumentException error(String message) {
    return error(line, message);
  }

  private static IllegalArgumentException error(int line, String message) {
    return new IllegalArgumentException("The plan cannot be read at line " + line + ". " + message);
  }

  private record Value(String text, int line) {}

  /** The fields of a plan file. Each name is one word, so that re-wrapping cannot split it. */
  enum Field {
    FORMAT("Format"),
    URL("URL"),
    HEAD("Head"),
    UNREAD("Unread"),
    PLACE("Place"),
    REVIEWERS("Reviewers"),
    LINK("Link"),
    WHY("Why"),
    DECISION("Decision"),
    REPLY("Reply"),
    SEVERITY("Severity"),
    HINT("Hint"),
    GROUP("Group"),
    SEEN("Seen"),
    DO("Do"),
    FILES("Files"),
    BRANCH("Branch");

    static final Set<Field> OF_ENTRY = EnumSet.range(PLACE, SEEN);
    static final Set<Field> OF_TASK = EnumSet.of(DO, FILES, GROUP, BRANCH);

    private final String label;

    Field(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }
}
