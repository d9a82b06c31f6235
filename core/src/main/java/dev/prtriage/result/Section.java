package dev.prtriage.result;

import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The open findings under one heading. Every list is made of these, so all have the same order.
 *
 * @param groups the entries; see {@link RuleGroups}
 */
record Section(Part part, String name, List<List<Finding>> groups) {
  /** The parts of a list, in their order. */
  enum Part {
    TO_ACT_ON,
    ALREADY_APPLIED,
    WAITING,
    LIKELY_FIXED,
    REMARKS;

    static Part of(Finding finding) {
      if (finding.isRemark()) {
        return REMARKS;
      } else if (FindingIndex.isLikelyFixed(finding)) {
        return LIKELY_FIXED;
      } else if (finding.action() == Action.WAIT) {
        return WAITING;
      }
      return finding.action() == Action.DISMISS && finding.has(Evidence.Kind.ALREADY_APPLIED)
          ? ALREADY_APPLIED
          : TO_ACT_ON;
    }

    /** Returns whether its findings probably need no work, and so get one line each. */
    boolean isBrief() {
      return this == LIKELY_FIXED || this == REMARKS;
    }
  }

  /** Takes findings worst first, and leaves out those that are not open. */
  static List<Section> of(List<Finding> findings) {
    List<Finding> open =
        findings.stream().filter(Finding::isOpen).sorted(Comparator.comparing(Part::of)).toList();
    return Lists.groupBy(open, Section::nameOf).entrySet().stream()
        .map(same -> of(same.getKey(), same.getValue()))
        .toList();
  }

  private static Section of(String name, List<Finding> findings) {
    Part part = Part.of(findings.get(0));
    return new Section(part, name, part.isBrief() ? apart(findings) : RuleGroups.of(findings));
  }

  /** Returns a section for each file, and then the brief sections as they are. */
  static List<Section> byFile(List<Section> sections) {
    List<Finding> findings =
        FindingIndex.byPlace(entries(sections).stream().flatMap(List::stream).toList());
    Stream<Section> files =
        Lists.groupBy(findings, one -> Objects.requireNonNullElse(one.path(), ViewPhrases.NO_FILE))
            .entrySet()
            .stream()
            .map(file -> new Section(Part.TO_ACT_ON, file.getKey(), apart(file.getValue())));
    return Stream.concat(files, sections.stream().filter(Section::isBrief)).toList();
  }

  /** Returns the groups of the sections that are not brief. */
  static List<List<Finding>> entries(List<Section> sections) {
    return sections.stream()
        .filter(section -> !section.isBrief())
        .flatMap(section -> section.groups.stream())
        .toList();
  }

  boolean isBrief() {
    return part.isBrief();
  }

  List<Finding> findings() {
    return groups.stream().flatMap(List::stream).toList();
  }

  String heading() {
    int count = findings().size();
    String counted = name + " (" + count + ")";
    return switch (part) {
      case LIKELY_FIXED -> counted + (count == 1 ? ": close it?" : ": close them?");
      case REMARKS -> counted + ", which probably ask for nothing";
      default -> counted;
    };
  }

  /** Returns the finding's severity and a dot, or "" where the heading says it. */
  String severityOf(Finding finding) {
    return name.equalsIgnoreCase(finding.severity().toString())
        ? ""
        : finding.severity() + ViewPhrases.DOT;
  }

  private static String nameOf(Finding finding) {
    return switch (Part.of(finding)) {
      case TO_ACT_ON -> ViewPhrases.capitalize(finding.severity().toString());
      case ALREADY_APPLIED -> "Already applied";
      case WAITING -> "Waiting for the reviewer";
      case LIKELY_FIXED -> "Likely fixed";
      case REMARKS -> "Remarks";
    };
  }

  private static List<List<Finding>> apart(List<Finding> findings) {
    return findings.stream().map(List::of).toList();
  }
}
