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
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** A plan file's opening, or one of its headings, with the fields under it. */
final class PlanSection {

  private final int line;
  private final Map<Field, Value> fields = new EnumMap<>(Field.class);
  private final List<Value> furtherPlaces = new ArrayList<>();
  private String heading = "";
  private @Nullable Field last;

  private PlanSection(int line) {
    this.line = line;
  }

  /** Returns the opening, and then a section for each heading. Lines end in LF. */
  static List<PlanSection> split(String text, PlanSyntax syntax) {
    List<PlanSection> sections = new ArrayList<>(List.of(new PlanSection(1)));
    Matcher structure = syntax.structureIn(text);
    Consumer<String> takeText = opening -> {};
    int done = 0;
    int line = 1;
    while (structure.find()) {
      int escapes = PlanSyntax.escapeGroup(structure);
      if (!structure.group(escapes).isEmpty()) {
        continue;
      }
      takeText.accept(syntax.unescape(text.substring(done, structure.start())));
      line += (int) text.substring(done, structure.end()).chars().filter(c -> c == '\n').count();
      done = structure.end();
      if (escapes == 1) {
        PlanSection section = new PlanSection(line);
        sections.add(section);
        takeText = heading -> section.heading = PlainText.oneLine(heading);
      } else {
        takeText =
            sections.get(sections.size() - 1).open(structure.group(escapes - 1), line, syntax);
      }
    }
    takeText.accept(syntax.unescape(text.substring(done)));
    return sections;
  }

  private Consumer<String> open(String name, int at, PlanSyntax syntax) {
    Field field = WireNames.find(Field.class, name).filter(syntax::knows).orElse(null);
    if (field == null && (last == Field.REPLY || last == Field.DRAFT)) {
      throw error(
          at,
          "\""
              + PlainText.shorten(name, 40)
              + "\" is an unknown field. If it is part of the reply, indent it by two spaces.");
    }
    last = field;
    return text -> {
      if (field == Field.ALSO) {
        furtherPlaces.add(new Value(text, at));
      } else if (field != null && fields.put(field, new Value(text, at)) != null) {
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
              + ":** ...\" is missing here. Restore it, or write the plan again.");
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
    return read(fields.getOrDefault(field, new Value("", line)), reader);
  }

  /** Reads each "Also" field, the only one that may repeat. */
  <T> List<T> readFurtherPlaces(Function<String, T> reader) {
    return furtherPlaces.stream().map(value -> read(value, reader)).toList();
  }

  private static <T> T read(Value value, Function<String, T> reader) {
    try {
      return reader.apply(value.text());
    } catch (IllegalArgumentException e) {
      throw error(value.line(), String.valueOf(e.getMessage()));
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
    BRANCH("Branch"),
    // From format 2 on.
    CLOSE("Close"),
    ALSO("Also"),
    COMMENT("Comment"),
    LATEST("Latest"),
    DUPLICATES("Duplicates"),
    EVIDENCE("Evidence"),
    SUGGESTION("Suggestion"),
    DIFF("Diff"),
    OPTIONS("Options"),
    CHANGED("Changed"),
    MISTAKE("Mistake"),
    APPROACH("Approach"),
    DRAFT("Draft");

    /** The fields of an entry that are only for reading, in the order of the file. */
    static final Set<Field> CONTEXT = EnumSet.range(COMMENT, OPTIONS);

    static final Set<Field> OF_ENTRY =
        EnumSet.complementOf(EnumSet.of(FORMAT, URL, HEAD, UNREAD, CLOSE, DO, FILES, BRANCH));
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
