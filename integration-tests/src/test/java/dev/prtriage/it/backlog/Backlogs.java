package dev.prtriage.it.backlog;

import dev.prtriage.backlog.BacklogItem;
import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.backlog.BacklogReport;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.plan.Receipt;
import java.util.List;

/** Items and short cuts that the backlog's tests share. */
final class Backlogs {
  static final String CRASH = "Bug: checkout crashes and fails";
  static final String STEPS =
      "To reproduce on version 2.1:\n1. Open the cart\n2. Pay, and see the crash";
  static final String WISH = "Feature: add support for gift cards";

  private Backlogs() {}

  static BacklogReport read(FakeForge forge) {
    return read(forge, BacklogOptions.builder());
  }

  static BacklogReport read(FakeForge forge, BacklogOptions.Builder options) {
    return forge.triage().build().backlog(forge.repoRef(), options.build());
  }

  static Receipt apply(FakeForge forge, BacklogPlan plan) {
    return forge.triage().build().apply(plan.approve());
  }

  static BacklogItem item(BacklogReport report, FakeIssue issue) {
    return report.items().stream()
        .filter(item -> item.issue().key().equals(issue.key))
        .findFirst()
        .orElseThrow();
  }

  static List<String> labels(BacklogReport report, FakeIssue issue) {
    return item(report, issue).proposal().labels();
  }
}
