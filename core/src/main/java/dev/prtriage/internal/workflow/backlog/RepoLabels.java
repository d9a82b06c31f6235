package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.internal.workflow.backlog.classifier.ItemType;
import dev.prtriage.internal.workflow.backlog.classifier.LabelName;
import dev.prtriage.internal.workflow.backlog.classifier.LabelSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A repository's labels: sorts them into dimensions, and names what is missing in their style. Not
 * thread-safe.
 */
final class RepoLabels {
  private static final List<ItemType> BASIC_TYPES =
      List.of(ItemType.BUG, ItemType.FEATURE, ItemType.QUESTION);
  private static final int LONGEST_ENVIRONMENT = 20;
  private static final Pattern NEW_NAME = Pattern.compile("[^\\s,\\p{C}][^,\\p{C}]{0,49}");

  private final LabelSet existing;
  private final Map<String, String> ownNames;
  private final Map<String, Dimension> dimensions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Flag, String> flags = new EnumMap<>(Flag.class);

  RepoLabels(List<String> labels, BacklogOptions options) {
    this.existing = new LabelSet(labels);
    this.ownNames = options.labelNames();
    labels.forEach(
        label -> Dimensions.of(label).ifPresent(dimension -> dimensions.put(label, dimension)));
    options
        .dimensions()
        .forEach(
            (label, dimension) ->
                existing.find(label).ifPresent(name -> dimensions.put(name, dimension)));
    Stream.of(Flag.values()).forEach(flag -> flags.put(flag, nameOf(flag)));
    flags
        .values()
        .forEach(
            label ->
                existing.find(label).ifPresent(name -> dimensions.put(name, Dimension.STATUS)));
    BASIC_TYPES.forEach(this::offer);
  }

  /** Refuses a mapping from an unknown label, which would otherwise be ignored. */
  static void check(BacklogOptions options) {
    List<String> standard = Stream.of(Flag.values()).map(Flag::standardName).toList();
    options
        .labelNames()
        .forEach(
            (from, to) -> {
              if (!standard.contains(from) || to.isBlank()) {
                throw new IllegalArgumentException(
                    "labelNames cannot map \""
                        + from
                        + "\" to \""
                        + to
                        + "\". Map one of "
                        + standard
                        + " to a label's name.");
              }
            });
  }

  String name(Flag flag) {
    return Objects.requireNonNull(flags.get(flag));
  }

  String needsEnvironment(String environment) {
    String slug =
        LabelName.words(environment)
            .codePoints()
            .limit(LONGEST_ENVIRONMENT)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return spelled(name(Flag.NEEDS_ENVIRONMENT) + slug.strip().replace(' ', '-'));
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
  Taxonomy with(Collection<String> proposed) {
    Map<String, Dimension> used = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    proposed.forEach(label -> used.put(label, dimensions.getOrDefault(label, Dimension.STATUS)));
    dimensions.forEach(
        (label, dimension) -> existing.find(label).ifPresent(name -> used.put(name, dimension)));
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

  private void offer(ItemType type) {
    if (labelsOf(Dimension.TYPE).noneMatch(type::isNamedBy)) {
      String name = WireNames.of(type);
      List<LabelName> siblings = labelsOf(Dimension.TYPE).map(LabelName::of).toList();
      boolean capitals =
          !siblings.isEmpty()
              && siblings.stream()
                  .allMatch(
                      label -> Character.isUpperCase(label.name().charAt(label.prefix().length())));
      String prefix =
          siblings.isEmpty() ? borrowedTypePrefix() : commonPrefix(labelsOf(Dimension.TYPE));
      dimensions.putIfAbsent(
          spelled(
              prefix
                  + (capitals ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : name)),
          Dimension.TYPE);
    }
  }

  /**
   * Where other dimensions have prefixes, such as "area/", type gets one with the same separator.
   */
  private String borrowedTypePrefix() {
    return commonest(
        dimensions.keySet().stream()
            .map(label -> LabelName.of(label).prefix())
            .map(
                prefix ->
                    prefix.isEmpty()
                        ? ""
                        : (Character.isUpperCase(prefix.charAt(0)) ? "Type" : "type")
                            + prefix.replaceFirst("^.*[\\p{L}\\p{N}]", "")));
  }

  private String nameOf(Flag flag) {
    String own = ownNames.get(flag.standardName());
    if (own != null) {
      return spelled(own);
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

  private String spelled(String label) {
    return existing.find(label).orElse(label);
  }
}
