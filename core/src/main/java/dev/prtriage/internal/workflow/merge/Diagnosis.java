package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.util.Resources;
import dev.prtriage.merge.FailedCheck;
import dev.prtriage.merge.FailedCheck.Cause;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Diff;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells from a check's log and name what kind of failure it is, and whose. */
final class Diagnosis {
  private static final int MAX_LOGS = 20;
  private static final int MAX_SIGNS_READ = 50;
  private static final Map<Cause, Pattern> IN_LOG = signs("failure-signs.txt", "%s");
  private static final Map<Cause, Pattern> IN_NAME =
      signs("check-names.txt", "(?i)(?<![a-z])(?:%s)(?![a-z])");

  /** A line that reports some failure, for logs that hold no sign. */
  private static final Pattern ANY_ERROR =
      Pattern.compile(
          "(?i)(?<!\\b0 |\\bno |[\\w/-])(?:error|fatal|failed|failure)\\b(?![/-]|\\.\\w)");

  private Diagnosis() {}

  /** Reads the logs and the changed files. A failed read only leaves the diagnosis poorer. */
  static List<FailedCheck> read(ForgeSession session, PullRequest pull, List<CheckRun> checks) {
    ChangedPaths changed = new ChangedPaths(changedFiles(session, pull));
    List<FailedCheck> failed = new ArrayList<>();
    for (CheckRun check : checks) {
      String log = failed.size() < MAX_LOGS ? log(session, pull, check) : "";
      failed.add(of(check, log.isBlank() ? check.summary() : log, changed));
    }
    return failed;
  }

  static FailedCheck of(CheckRun check, String logText, ChangedPaths changed) {
    CheckLog log = CheckLog.of(logText);
    FailedCheck.Builder failed =
        FailedCheck.builder().name(check.name()).url(check.url()).required(check.required());
    if (check.result() == CheckRun.Result.ABORTED) {
      return failed.cause(Cause.INFRASTRUCTURE).log(CheckLog.excerpt(log.tail())).build();
    }
    Optional<Cause> shown = firstIn(IN_LOG, log.lines());
    Pattern sign = shown.map(IN_LOG::get).orElse(ANY_ERROR);
    List<Integer> hits =
        IntStream.range(0, log.lines().size())
            .filter(line -> sign.matcher(log.lines().get(line)).find())
            .limit(MAX_SIGNS_READ)
            .boxed()
            .toList();
    // With no error before the last line, it is the lines above that tell.
    boolean onlyTail = shown.isEmpty() && (hits.isEmpty() || hits.get(0) == log.lines().size() - 1);
    List<List<String>> telling =
        onlyTail ? List.of(log.tail()) : hits.stream().map(log::around).toList();
    return failed
        .cause(shown.or(() -> firstIn(IN_NAME, List.of(check.name()))).orElse(Cause.UNKNOWN))
        .log(CheckLog.excerpt(telling.get(0)))
        .paths(changed.namedIn(telling.stream().flatMap(List::stream).distinct().toList()))
        .build();
  }

  private static Optional<Cause> firstIn(Map<Cause, Pattern> signs, List<String> lines) {
    return signs.entrySet().stream()
        .filter(sign -> lines.stream().anyMatch(sign.getValue().asPredicate()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Reads lines of a cause and a pattern, and puts each cause's patterns in the frame. */
  private static Map<Cause, Pattern> signs(String file, String frame) {
    Map<Cause, String> joined = new LinkedHashMap<>();
    Resources.text(Diagnosis.class, file)
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> line.split(" ", 2))
        .forEach(
            sign -> joined.merge(Cause.valueOf(sign[0]), sign[1], (one, next) -> one + "|" + next));
    Map<Cause, Pattern> signs = new LinkedHashMap<>();
    joined.forEach((cause, any) -> signs.put(cause, Pattern.compile(frame.replace("%s", any))));
    return signs;
  }

  private static String log(ForgeSession session, PullRequest pull, CheckRun check) {
    try {
      return session.mergeState().log(pull, check).orElse("");
    } catch (ForgeException e) {
      return check.summary().isBlank() ? "The log was not read (" + e.code() + ")." : "";
    }
  }

  private static List<String> changedFiles(ForgeSession session, PullRequest pull) {
    try {
      Diff diff = session.code().read(pull, CodeRequest.builder().diff(true).build()).diff();
      return diff == null ? List.of() : diff.files().stream().map(ChangedFile::path).toList();
    } catch (ForgeException e) {
      return List.of();
    }
  }
}
