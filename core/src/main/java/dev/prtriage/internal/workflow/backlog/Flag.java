package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.internal.workflow.backlog.classifier.LabelName;
import java.util.regex.Pattern;

/**
 * The labels that this library gives for reasons of its own, with the names that repositories have
 * for them.
 */
enum Flag {
  UNSURE(
      "needs-categorization", "needs (categori[sz]ation|triage|type)|untriaged|uncategori[sz]ed"),
  NEEDS_REPRODUCTION(
      "needs-reproduction",
      "(needs?|awaiting) (a |minimal )?(repro|reproduction|reproducer|steps to reproduce)( steps)?|repro(duction)? (needed|required)"),
  TEMPLATE_IGNORED("pr-template-rules-ignored", "pr template rules ignored"),
  UNREVIEWED("no-obvious-human-review", "no obvious human review"),
  NEEDS_ENVIRONMENT("needs-repro-on-", "needs repro on"),
  REPRODUCED("reproduced", "reproduced|reproducible|confirmed( bug)?"),
  FIXED_UNRELEASED(
      "fixed-unreleased",
      "fixed (but )?(unreleased|not released)|unreleased|(awaiting|pending) release"),
  NOT_A_DEFECT(
      "not-a-defect", "not a (defect|bug)|(as|by) design(ed)?|work(s|ing) as (intended|designed)");

  private final String standardName;
  private final Pattern meanings;

  Flag(String standardName, String meanings) {
    this.standardName = standardName;
    this.meanings = Pattern.compile(meanings);
  }

  String standardName() {
    return standardName;
  }

  boolean isNamedBy(String label) {
    return meanings.matcher(LabelName.of(label).value()).matches()
        || meanings.matcher(LabelName.words(label)).matches();
  }
}
