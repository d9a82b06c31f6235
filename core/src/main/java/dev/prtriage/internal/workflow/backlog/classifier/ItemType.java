package dev.prtriage.internal.workflow.backlog.classifier;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The types that most repositories have, under one name or another. */
public enum ItemType {
  BUG("bugs?|defect|bug ?(report|fix)|fix"),
  FEATURE(
      "(new )?features?( requests?)?|enhancements?( request)?|feat|improvement|proposal|suggestion|idea"),
  QUESTION("questions?|support( request| question)?|usage( question)?"),
  DOCUMENTATION("docs?|documentation");

  private final Pattern names;

  ItemType(String names) {
    this.names = Pattern.compile(names);
  }

  public static Optional<ItemType> of(String label) {
    String value = LabelName.of(label).value();
    return Stream.of(values()).filter(type -> type.names.matcher(value).matches()).findFirst();
  }

  public boolean isNamedBy(String label) {
    return of(label).equals(Optional.of(this));
  }

  public boolean isAmong(List<String> labels) {
    return labels.stream().anyMatch(this::isNamedBy);
  }
}
