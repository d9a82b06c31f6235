package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogItem;
import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.internal.workflow.backlog.classifier.ItemType;
import dev.prtriage.internal.workflow.backlog.classifier.LabelName;
import dev.prtriage.internal.workflow.backlog.classifier.LabelSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A repository's labels: sorts them into dimensions, and names what is missing in their style. Not
 * thread-safe.
 */
final class RepoLabels {
  private static final int LONGEST_ENVIRONMENT = 20;
  private static final Pattern NEW_NAME = Pattern.compile("[^\\s,\\p{C}][^,\\p{C}]{0,49}");

  private final LabelSet existing;
  private final Map<String, String> ownNames;
  private final SortedMap<String, Dimension> dimensions =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Flag, String> flags = new EnumMap<>(Flag.class);

  RepoLabels(List<String> labels, BacklogOptions options) {
    this.existing = new LabelSet(labels);
    this.ownNames = options.labelNames();
    labels.forEach(label -> Dimensions.of(label).ifPresent(found -> dimensions.put(label, found)));
    options.dimensions().forEach(this::place);
    Stream.of(Flag.values()).forEach(flag -> flags.put(flag, nameOf(flag)));
    flags.values().forEach(label -> place(label, Dimension.STATUS));
    Stream.of(ItemType.BUG, ItemType.FEATURE, ItemType.QUESTION).forEach(this::offer);
  }

  /** Refuses a mapping from an unknown label, which would otherwise be ignored. */
  static void check(Map<String, String> labelNames) {
    List<String> standard = Stream.of(Flag.values()).map(Flag::standardName).toList();
    labelNames.forEach(
        (from, to) -> {
          if (!standard.contains(from) || to.isBlank()) {
            throw new IllegalArgumentException(
                "labelNames cannot map \"%s\" to \"%s\". Map one of %s to a label's name."
                    .formatted(from, to, standard));
          }
        });
  }

  String name(Flag flag) {
    return Objects.requireNonNull(flags.get(flag));
  }

  String needsEnvironment(String environment) {
    int[] start = LabelName.words(environment).codePoints().limit(LONGEST_ENVIRONMENT).toArray();
    String slug = new String(start, 0, start.length).strip().replace(' ', '-');
    return existing.spelled(name(Flag.NEEDS_ENVIRONMENT) + slug);
  }

  /** Returns whether an issue with this label stays open although it could not be reproduced. */
  boolean keepsOpen(String label) {
    String waitsElsewhere = name(Flag.NEEDS_ENVIRONMENT);
    return label.regionMatches(true, 0, waitsElsewhere, 0, waitsElsewhere.length())
        || Stream.of(Flag.REPRODUCED, Flag.FIXED_UNRELEASED)
            .anyMatch(flag -> flag.isNamedBy(label) || label.equalsIgnoreCase(name(flag)));
  }

  /**
   * Offers a label that a labeller proposes as new. A name that exists keeps its meaning, and one
   * that a forge would refuse or split is dropped.
   */
  void admit(LabelGuess guess) {
    Dimension dimension = guess.newIn();
    String label = guess.label();
    if ((dimension == Dimension.AREA || dimension == Dimension.PRIORITY)
        && NEW_NAME.matcher(label).matches()
        && !existing.has(label)
        && flags.values().stream().noneMatch(label::equalsIgnoreCase)) {
      dimensions.putIfAbsent(label, dimension);
    }
  }

  /** Returns all that a labeller may choose from. */
  Taxonomy offered() {
    return taxonomy(dimensions);
  }

  /** Returns the repository's own labels, and of the new ones those that are proposed. */
  Taxonomy usedBy(List<BacklogItem> items) {
    Map<String, Dimension> used = new TreeMap<>(dimensions);
    used.keySet().removeIf(label -> !existing.has(label));
    items.stream()
        .flatMap(item -> item.proposal().labels().stream())
        .forEach(label -> used.put(label, dimensions.getOrDefault(label, Dimension.STATUS)));
    return taxonomy(used);
  }

  private Taxonomy taxonomy(Map<String, Dimension> labels) {
    Map<Dimension, List<String>> grouped = new EnumMap<>(Dimension.class);
    labels.forEach(
        (label, dimension) ->
            grouped.computeIfAbsent(dimension, key -> new ArrayList<>()).add(label));
    grouped.replaceAll((dimension, names) -> List.copyOf(names));
    return Taxonomy.builder()
        .dimensions(grouped)
        .newLabels(labels.keySet().stream().filter(label -> !existing.has(label)).toList())
        .unsureLabel(name(Flag.UNSURE))
        .build();
  }

  private void place(String label, Dimension dimension) {
    existing.find(label).ifPresent(name -> dimensions.put(name, dimension));
  }

  private void offer(ItemType type) {
    List<String> types = labelsOf(Dimension.TYPE).toList();
    if (type.isAmong(types)) {
      return;
    }
    String name = WireNames.of(type);
    if (!types.isEmpty() && types.stream().allMatch(RepoLabels::isCapitalised)) {
      name = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
    String prefix =
        types.isEmpty()
            ? commonest(dimensions.keySet().stream().map(RepoLabels::typePrefixLike))
            : commonPrefix(types.stream());
    dimensions.putIfAbsent(existing.spelled(prefix + name), Dimension.TYPE);
  }

  private static boolean isCapitalised(String label) {
    return Character.isUpperCase(label.charAt(LabelName.of(label).prefix().length()));
  }

  /** Returns "type/" for "area/cart", and "" for a label without a prefix. */
  private static String typePrefixLike(String label) {
    String prefix = LabelName.of(label).prefix();
    String word = Character.isUpperCase(label.charAt(0)) ? "Type" : "type";
    return prefix.isEmpty() ? "" : word + prefix.replaceFirst("^.*[\\p{L}\\p{N}]", "");
  }

  private String nameOf(Flag flag) {
    String own = ownNames.get(flag.standardName());
    if (own != null) {
      return existing.spelled(own);
    }
    // An item can need several flags, and a scope would let it keep only one.
    String prefix = commonPrefix(labelsOf(Dimension.STATUS));
    return existing
        .find(flag.standardName())
        .or(() -> labelsOf(Dimension.STATUS).filter(flag::isNamedBy).findFirst())
        .orElse((prefix.contains("::") ? "" : prefix) + flag.standardName());
  }

  private static String commonPrefix(Stream<String> labels) {
    return commonest(labels.map(label -> LabelName.of(label).prefix()));
  }

  private static String commonest(Stream<String> prefixes) {
    return prefixes
        .collect(Collectors.groupingBy(prefix -> prefix, TreeMap::new, Collectors.counting()))
        .descendingMap()
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private Stream<String> labelsOf(Dimension dimension) {
    return dimensions.keySet().stream().filter(label -> dimensions.get(label) == dimension);
  }
}
