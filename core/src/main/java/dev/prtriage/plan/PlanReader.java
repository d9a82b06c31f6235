package dev.prtriage.plan;

import static dev.prtriage.plan.PlanSection.refusal;

import dev.prtriage.internal.reasons.Reasons;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Severity;
import dev.prtriage.plan.PlanSection.Field;
import dev.prtriage.plan.ReplyField.Verb;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a plan file as editors leave it. What it cannot be sure of is an error that names the line.
 */
final class PlanReader {
  private static final Pattern ESCAPED = Pattern.compile("\\\\(\\p{Punct})");
  private static final Pattern DECORATION = Pattern.compile("[`*\"'“”‘’.]");

  private static final Pattern FURTHER_PLACE =
      Pattern.compile(
          "(?is)\\s*+(?<place>(`++).*?(?<!`)\\2(?!`))?\\s*+(?<url>https?://\\S++)?\\s*+\\((?<seen>[^()]*+)\\)");

  private PlanReader() {}

  static Plan read(String markdown) {
    String text = PlainText.clean(markdown).replace('\u00A0', ' ');
    PlanSyntax syntax = PlanSyntax.of(text);
    List<PlanSection> sections = PlanSection.split(text, syntax);
    Plan.Origin origin = origin(sections.get(0));
    List<PlanEntry> entries = new ArrayList<>();
    Map<String, Task> tasks = new LinkedHashMap<>();
    Set<String> covered = new HashSet<>();
    for (PlanSection section : sections.subList(1, sections.size())) {
      String[] heading = section.heading().split(" ", 2);
      String id = word(heading[0]).replace(":", "");
      if (id.equalsIgnoreCase(PlanWriter.TASK)) {
        Task task = task(section);
        tasks.put(task.id(), task);
        continue;
      }
      PlanEntry first = entry(section, id, heading.length > 1 ? heading[1] : "", syntax);
      List<PlanEntry> group = new ArrayList<>(List.of(first));
      group.addAll(section.readFurtherPlaces(place -> furtherPlace(first, place)));
      for (String finding : group.stream().flatMap(one -> one.findingIds().stream()).toList()) {
        if (!covered.add(finding)) {
          String problem = " already has a decision above. Keep one of the two entries.";
          throw section.error("The finding " + finding + problem);
        }
      }
      entries.addAll(group);
    }
    Plan plan = new Plan(origin, new Entries(entries, List.of()), List.copyOf(tasks.values()));
    return sections.get(0).read(Field.CLOSE, answer -> closing(plan, answer));
  }

  private static Plan closing(Plan plan, String answer) {
    if (word(answer).isEmpty() || word(answer).equals("no")) {
      return plan;
    }
    if (!word(answer).equals("yes") || !Decision.isCommit(plan.headSha())) {
      throw new IllegalArgumentException(
          "Write \"yes\" or \"no\" here, and nothing else. \"yes\" needs the commit in the \"Head\" line.");
    }
    return plan.closeLikelyFixed();
  }

  private static Plan.Origin origin(PlanSection opening) {
    if (!opening.has(Field.FORMAT)) {
      throw opening.error(
          "This is not a plan: it has no \"Format\" line. Pass the whole text of the plan, as it was written.");
    }
    opening.read(Field.FORMAT, PlanReader::version);
    opening.require(Field.URL);
    if (opening.has(Field.DECISION)) {
      throw opening.error(
          "A decision stands before the first heading. Restore its \"## id\" heading.");
    }
    return new Plan.Origin(
        opening.read(Field.URL, url -> PrRef.parse(unwrapped(url))),
        unwrapped(opening.text(Field.HEAD)).toLowerCase(Locale.ROOT),
        displayed(opening.oneLine(Field.UNREAD)),
        PlanOptions.defaults());
  }

  private static String version(String text) {
    String version = PlainText.oneLine(text, 20);
    if (!List.of("1", "2", "3").contains(version.split("\\.", 2)[0])) {
      throw new IllegalArgumentException(
          "It has format \"%s\", and this release reads formats 1 to 3. Open it with the release of pr-triage that wrote it, or a later one."
              .formatted(version));
    }
    return version;
  }

  private static PlanEntry entry(PlanSection section, String id, String title, PlanSyntax syntax) {
    Map<String, String> seen = section.read(Field.SEEN, text -> SeenField.read(unwrapped(text)));
    if (!seen.containsKey(id)) {
      String problem =
          "is an unknown id: the entry's \"Seen\" line is missing or does not list it.";
      throw section.error(PlanSection.about(id, problem + " Restore the entry, or delete it."));
    }
    section.allowOnly(Field.OF_ENTRY);
    Stream.of(Field.DECISION, Field.SEVERITY).forEach(section::require);
    Verb verb = section.read(Field.DECISION, Verb::parse);
    String reason = reason(section);
    String written = section.text(Field.REPLY);
    String record = unwrapped(section.text(Field.SEEN));
    boolean proposed = SeenField.recordsReply(record, written, false);
    boolean typed =
        syntax == PlanSyntax.FORMAT_1
            ? verb.kind() != Decision.Kind.LEAVE || !ReplyField.hasUsualWording(written, reason)
            : !proposed && !SeenField.recordsReply(record, written, true);
    String draft = section.text(Field.DRAFT);
    String reply = section.read(Field.REPLY, text -> ReplyField.read(text, verb, draft, typed));

    String reviewers = displayed(section.oneLine(Field.REVIEWERS));
    return ImmutablePlanEntry.builder()
        .id(id)
        .title(displayed(title))
        .place(withoutBackticks(section.oneLine(Field.PLACE)))
        .reviewers(reviewers.isEmpty() ? List.of() : List.of(reviewers.split(", ", -1)))
        .url(unwrapped(section.text(Field.LINK)))
        .reason(reason)
        .decision(verb.decision(reply))
        .reply(reply)
        .ownWords(!proposed && syntax != PlanSyntax.FORMAT_1 && !written.isBlank())
        .severity(section.read(Field.SEVERITY, PlanReader::severity))
        .hint(FreeText.read(section.text(Field.HINT)))
        .commitGroup(section.oneLine(Field.GROUP))
        .approach(FreeText.read(section.text(Field.APPROACH)))
        .draftReply(ReplyField.readLiteral(draft))
        .falsePositiveKind(
            WireNames.find(FalsePositiveKind.class, word(section.oneLine(Field.MISTAKE)))
                .orElse(null))
        .likelyFix(displayed(section.oneLine(Field.CHANGED)))
        .context(() -> EntryContext.fields(field -> EntryContext.restored(section.text(field))))
        .seen(seen)
        .build();
  }

  private static String reason(PlanSection section) {
    return Stream.of(Field.WHY, Field.CHANGED)
        .filter(section::has)
        .findFirst()
        .map(field -> displayed(section.oneLine(field)))
        .orElse(Reasons.NOTHING_AGAINST);
  }

  /** Another finding of the group shares all but its place and what is shown under it. */
  private static PlanEntry furtherPlace(PlanEntry first, String text) {
    Matcher parts = FURTHER_PLACE.matcher(text);
    Map<String, String> seen =
        parts.lookingAt() ? SeenField.read(unwrapped(parts.group("seen"))) : Map.of();
    if (seen.isEmpty()) {
      throw new IllegalArgumentException(
          "This line lacks its finding's record in parentheses. Restore the line, or delete it to leave that place alone.");
    }
    String shown = EntryContext.restored(text.substring(parts.end()));
    return first.toBuilder()
        .id(seen.keySet().iterator().next())
        .place(withoutBackticks(PlainText.oneLine(Objects.toString(parts.group("place"), ""))))
        .url(Objects.toString(parts.group("url"), ""))
        .context(() -> Map.of(Field.ALSO, shown, Field.COMMENT, shown))
        .seen(seen)
        .build();
  }

  private static Severity severity(String text) {
    String problem = "is an unknown severity. Use one of: " + WireNames.list(Severity.class) + ".";
    return WireNames.find(Severity.class, word(text)).orElseThrow(() -> refusal(text, problem));
  }

  private static Task task(PlanSection section) {
    section.require(Field.DO);
    section.allowOnly(Field.OF_TASK);
    String branch = section.read(Field.BRANCH, PlanReader::branch);
    Task.Builder task =
        Task.builder()
            .paths(paths(section.oneLine(Field.FILES)))
            .commitGroup(section.oneLine(Field.GROUP))
            .sideBranch(branch.isEmpty() ? null : branch);
    return section.read(Field.DO, text -> task.instruction(FreeText.read(text)).build());
  }

  /** Refuses prose: this is a task's last field, so a note under the task would land in it. */
  private static String branch(String text) {
    if (text.stripTrailing().contains("\n\n")
        || text.contains("-->")
        || PlainText.oneLine(text).contains(" ")) {
      throw refusal(text, "is no branch. Write one name or none, and put no other text after it.");
    }
    return withoutBackticks(unwrapped(text));
  }

  /** Commas separate the paths, except inside backticks. */
  private static List<String> paths(String list) {
    return CodeSpans.map(list, prose -> prose.replace(',', '\n'), path -> path)
        .lines()
        .map(String::strip)
        .filter(path -> !path.isEmpty())
        .toList();
  }

  /** Returns a keyword without the quotes, emphasis and capitals that people add. */
  static String word(String text) {
    return DECORATION.matcher(PlainText.oneLine(text)).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static String unwrapped(String token) {
    return PlainText.oneLine(token).replace(" ", "");
  }

  private static String withoutBackticks(String text) {
    return CodeSpans.map(text, prose -> prose, code -> code);
  }

  private static String displayed(String markdown) {
    return CodeSpans.map(
            markdown.replace("\\`", "\0"),
            prose -> ESCAPED.matcher(prose).replaceAll("$1"),
            CodeSpans::wrap)
        .replace('\0', '`');
  }
}
