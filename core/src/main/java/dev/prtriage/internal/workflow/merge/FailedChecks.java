package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.merge.FailedCheck;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Diff;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what tells why checks failed: their logs, and the list of changed files. Neither can change
 * the verdict, so a failed read only leaves the diagnosis poorer.
 */
record FailedChecks(ForgeSession session, PullRequest pull) {
  private static final int MAX_LOGS = 20;

  List<FailedCheck> explain(List<CheckRun> checks) {
    ChangedPaths changed = changedPaths();
    List<FailedCheck> failed = new ArrayList<>();
    for (CheckRun check : checks) {
      failed.add(
          Diagnosis.of(check, failed.size() < MAX_LOGS ? log(check) : check.summary(), changed));
    }
    return failed;
  }

  private String log(CheckRun check) {
    try {
      return session
          .mergeState()
          .log(pull, check)
          .filter(log -> !log.isBlank())
          .orElse(check.summary());
    } catch (ForgeException e) {
      return check.summary().isBlank()
          ? "The log was not read (" + e.code() + ")."
          : check.summary();
    }
  }

  private ChangedPaths changedPaths() {
    try {
      Diff diff = session.code().read(pull, CodeRequest.builder().diff(true).build()).diff();
      return new ChangedPaths(
          diff == null ? List.of() : diff.files().stream().map(ChangedFile::path).toList());
    } catch (ForgeException e) {
      return new ChangedPaths(List.of());
    }
  }
}
