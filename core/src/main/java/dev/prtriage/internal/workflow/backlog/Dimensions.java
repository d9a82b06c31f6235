package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.Dimension;
import dev.prtriage.internal.workflow.backlog.classifier.ItemType;
import dev.prtriage.internal.workflow.backlog.classifier.LabelName;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a label's dimension from its name. */
final class Dimensions {
  private static final Pattern TYPE =
      Pattern.compile("task|chore|refactor(ing)?|maintenance|epic|story|tech(nical)? debt");
  private static final Pattern PRIORITY =
      Pattern.compile("p ?\\d( \\w+)?|(\\w+ )?priority( \\w+)?|urgent|critical|blocker");
  private static final Pattern PLATFORM =
      Pattern.compile(
          "windows|linux|mac ?(os)?( ?x)?|osx|android|ios|(free|open|net)?bsd|wsl|arm(64)?|x86|wasm|chrome|firefox|safari");
  private static final Pattern STATUS =
      Pattern.compile(
          "(needs?|awaiting|waiting|pending|ready|in|on|under|not|cannot|can t|won t|do not) .*|.* (needed|required)|blocked|stale|duplicate|invalid|wontfix|triaged?|accepted|approved|fixed|verified|released|wip|backlog|unconfirmed");

  /** Labels for a process or a release, which an item's text cannot predict. */
  private static final Pattern OTHER =
      Pattern.compile(
          ".*\\d.*|.*(wanted|first|beginner|grabs|hacktober|backport|cherry|merge|release|changelog|size|lgtm|cla\\b|locked|pinned|spam|bounty|breaking|regression|discussion).*|easy|medium|hard|major|minor|high|low|");

  private Dimensions() {}

  static Optional<Dimension> of(String label) {
    LabelName name = LabelName.of(label);
    Dimension stated = name.dimension();
    // "area: docs" is a part of the product, but "category: bug" is a type.
    boolean isCategory = label.toLowerCase(Locale.ROOT).startsWith("category");
    ItemType type = ItemType.of(label).orElse(null);
    if (type != null && (stated == null || (isCategory && type != ItemType.DOCUMENTATION))) {
      return Optional.of(Dimension.TYPE);
    }
    if (stated != null) {
      return Optional.of(stated);
    }
    String words = LabelName.words(label);
    if (STATUS.matcher(words).matches()
        || Stream.of(Flag.values()).anyMatch(flag -> flag.isNamedBy(label))) {
      return Optional.of(Dimension.STATUS);
    }
    return name.prefix().isEmpty() ? ofFlat(words) : Optional.empty();
  }

  private static Optional<Dimension> ofFlat(String words) {
    if (TYPE.matcher(words).matches()) {
      return Optional.of(Dimension.TYPE);
    }
    if (PRIORITY.matcher(words).matches()) {
      return Optional.of(Dimension.PRIORITY);
    }
    if (PLATFORM.matcher(words).matches()) {
      return Optional.of(Dimension.PLATFORM);
    }
    return OTHER.matcher(words).matches() ? Optional.empty() : Optional.of(Dimension.AREA);
  }
}
