package dev.prtriage.result;

import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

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
    return Lists.groupBy(open, Section::nameOf).values().stream().map(Section::ofSame).toList();
  }

  private static Section ofSame(List<Finding> same) {
    Part part = Part.of(same.get(0));
    return new Section(
        part, nameOf(same.get(0)), part.isBrief() ? apart(same) : RuleGroups.of(same));
  }

  /** Returns a section for each file, and then the brief sections as they are. */
  static List<Section> byFile(List<Section> sections) {
    List<Finding> findings =
        entries(sections).stream().flatMap(List::stream).sorted(FindingIndex.BY_PLACE).toList();
    List<Section> files = new ArrayList<>();
    Lists.groupBy(findings, one -> Objects.toString(one.path(), ViewPhrases.NO_FILE))
        .forEach((path, own) -> files.add(new Section(Part.TO_ACT_ON, path, apart(own))));
    sections.stream().filter(Section::isBrief).forEach(files::add);
    return files;
  }

  static boolean takesOneLine(Finding finding) {
    return Part.of(finding).isBrief();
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
    String severity = finding.severity().toString();
    return switch (Part.of(finding)) {
      case TO_ACT_ON -> severity.substring(0, 1).toUpperCase(Locale.ROOT) + severity.substring(1);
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
