package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.merge.FailedCheck;
import dev.prtriage.merge.FailedCheck.Cause;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells from a check's log what kind of failure it is, and whose. */
final class Diagnosis {
  private static final int MAX_SIGNS_READ = 50;

  private Diagnosis() {}

  static FailedCheck of(CheckRun check, String logText, ChangedPaths changed) {
    CheckLog log = CheckLog.of(logText);
    if (check.result() == CheckRun.Result.ABORTED) {
      return failed(check, Cause.INFRASTRUCTURE, log.tail()).build();
    }
    for (Map.Entry<Cause, Pattern> sign : FailurePatterns.IN_LOG.entrySet()) {
      List<Integer> hits = linesWith(sign.getValue(), log);
      if (!hits.isEmpty()) {
        return explained(check, sign.getKey(), hits, log, changed);
      }
    }
    Cause guess = FailurePatterns.fromName(check.name());
    List<Integer> errors = linesWith(FailurePatterns.ANY_ERROR, log);
    // With no error before the last line, it is the lines above that tell.
    return errors.isEmpty() || errors.get(0) == log.lines().size() - 1
        ? failed(check, guess, log.tail()).paths(changed.namedIn(log.tail())).build()
        : explained(check, guess, errors, log, changed);
  }

  private static FailedCheck explained(
      CheckRun check, Cause cause, List<Integer> hits, CheckLog log, ChangedPaths changed) {
    List<String> telling =
        hits.stream().flatMap(hit -> log.around(hit).stream()).distinct().toList();
    return failed(check, cause, log.around(hits.get(0))).paths(changed.namedIn(telling)).build();
  }

  private static List<Integer> linesWith(Pattern pattern, CheckLog log) {
    return IntStream.range(0, log.lines().size())
        .filter(line -> pattern.matcher(log.lines().get(line)).find())
        .limit(MAX_SIGNS_READ)
        .boxed()
        .toList();
  }

  private static FailedCheck.Builder failed(CheckRun check, Cause cause, List<String> excerpt) {
    return FailedCheck.builder()
        .name(check.name())
        .url(check.url())
        .required(check.required())
        .cause(cause)
        .log(CheckLog.excerpt(excerpt));
  }
}
