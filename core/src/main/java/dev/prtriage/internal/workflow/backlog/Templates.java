package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.forge.Issue;
import dev.prtriage.forge.PullRequestTemplate;
import dev.prtriage.internal.workflow.backlog.classifier.Body;
import dev.prtriage.internal.workflow.backlog.classifier.LabelName;
import dev.prtriage.snapshot.Author;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Says whether a pull request skipped the repository's templates, or left one blank. */
final class Templates {
  private static final Pattern HEADING = Pattern.compile("#{1,6} .*|\\*\\*[^*]++\\*\\*:?");
  private static final Pattern CHECKBOX = Pattern.compile("[-*] \\[[ xX]]");

  private final List<PullRequestTemplate> templates;
  private final Set<String> lines = new HashSet<>();
  private final Set<String> headingsAndCheckboxes = new HashSet<>();
  private final boolean eachHasStructure;

  Templates(List<PullRequestTemplate> templates) {
    this.templates = templates;
    boolean each = true;
    for (PullRequestTemplate template : templates) {
      List<String> own = Body.of(template.text()).lines();
      List<String> marks =
          own.stream()
              .filter(line -> isHeading(line) || CHECKBOX.matcher(line).lookingAt())
              .map(Templates::wording)
              .filter(words -> !words.isEmpty())
              .toList();
      own.forEach(line -> lines.add(LabelName.words(line)));
      headingsAndCheckboxes.addAll(marks);
      each &= !marks.isEmpty();
    }
    this.eachHasStructure = each;
  }

  static boolean isHeading(String line) {
    return HEADING.matcher(line).matches();
  }

  /** Returns how a pull request ignores the templates, if it does. Bots are exempt. */
  Optional<String> howIgnoredBy(Issue pull) {
    if (templates.isEmpty()
        || pull.author().kind() == Author.Kind.BOT
        || templates.stream().anyMatch(template -> !pull.createdAt().isAfter(template.since()))) {
      return Optional.empty();
    }
    Body body = Body.of(pull.body());
    if (pull.body().isBlank()) {
      return Optional.of("The repository has a template, and the description is empty.");
    }
    if (body.lines().stream().map(LabelName::words).allMatch(lines::contains)
        && body.code().isEmpty()) {
      return Optional.of("The template was left blank.");
    }
    // A template of instructions alone leaves no trace when it is followed.
    if (eachHasStructure
        && body.lines().stream()
            .map(Templates::wording)
            .noneMatch(headingsAndCheckboxes::contains)) {
      return Optional.of("The description has none of the template's headings or checkboxes.");
    }
    return Optional.empty();
  }

  private static String wording(String line) {
    return LabelName.words(CHECKBOX.matcher(line).replaceFirst(""));
  }
}
