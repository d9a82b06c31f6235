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
      String problem = "is an unknown field. If it is part of the reply, indent it by two spaces.";
      throw error(at, about(name, problem));
    }
    last = field;
    return text -> {
      if (field == Field.ALSO) {
        furtherPlaces.add(new Value(text, at));
      } else if (field != null && fields.put(field, new Value(text, at)) != null) {
        String remedy = "Remove one, or restore the missing \"## id\" heading.";
        throw error(at, about(field, "stands twice under one heading. " + remedy));
      }
    };
  }

  /** Refuses the fields of another kind of section, which are most likely unescaped text. */
  void allowOnly(Set<Field> allowed) {
    String problem =
        "is no field of this section. If it is text, put a backslash before its colon.";
    for (Map.Entry<Field, Value> field : fields.entrySet()) {
      if (!allowed.contains(field.getKey())) {
        throw error(field.getValue().line(), about(field.getKey(), problem));
      }
    }
  }

  String heading() {
    return heading;
  }

  boolean has(Field field) {
    return fields.containsKey(field);
  }

  void require(Field field) {
    if (!has(field)) {
      String remedy = "Restore it, or write the plan again.";
      throw error("The line \"- **" + field + ":** ...\" is missing here. " + remedy);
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

  /** Returns a complaint about a field's text, to which {@link #read} adds the line. */
  static IllegalArgumentException refusal(String text, String problem) {
    return new IllegalArgumentException(about(text, problem));
  }

  static String about(Object text, String problem) {
    return "\"" + PlainText.oneLine(text.toString(), 60) + "\" " + problem;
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
    FORMAT,
    URL,
    HEAD,
    UNREAD,
    PLACE,
    REVIEWERS,
    LINK,
    WHY,
    DECISION,
    REPLY,
    SEVERITY,
    HINT,
    GROUP,
    SEEN,
    DO,
    FILES,
    BRANCH,
    // From format 2 on.
    CLOSE,
    ALSO,
    COMMENT,
    LATEST,
    DUPLICATES,
    EVIDENCE,
    SUGGESTION,
    DIFF,
    OPTIONS,
    CHANGED,
    MISTAKE,
    APPROACH,
    DRAFT;

    /** The fields of an entry that are only for reading, in the order of the file. */
    static final Set<Field> CONTEXT = EnumSet.range(COMMENT, OPTIONS);

    static final Set<Field> OF_ENTRY =
        EnumSet.complementOf(EnumSet.of(FORMAT, URL, HEAD, UNREAD, CLOSE, DO, FILES, BRANCH));
    static final Set<Field> OF_TASK = EnumSet.of(DO, FILES, GROUP, BRANCH);

    @Override
    public String toString() {
      return this == URL ? name() : name().charAt(0) + WireNames.of(this).substring(1);
    }
  }
}
