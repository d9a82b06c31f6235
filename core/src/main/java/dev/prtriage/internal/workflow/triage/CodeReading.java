package dev.prtriage.internal.workflow.triage;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Snapshot;
import java.util.function.Function;

/** Reads code for as long as the checks want more, and asks for nothing twice. */
final class CodeReading {
  private CodeReading() {}

  /**
   * Returns the snapshot with the code. What could not be read is among the code's skipped sources.
   */
  static Snapshot read(
      ForgeSession session, Snapshot feedback, Function<Snapshot, CodeRequest> wanted) {
    Snapshot snapshot = feedback;
    CodeRequest asked = CodeRequest.builder().build();
    while (true) {
      CodeRequest request = without(wanted.apply(snapshot), asked);
      if (request.isEmpty()) {
        return snapshot;
      }
      asked = asked.toBuilder().from(request).diff(asked.diff() || request.diff()).build();
      snapshot =
          snapshot.toBuilder()
              .code(joined(snapshot.code(), ask(session, snapshot, request)))
              .build();
    }
  }

  private static Code ask(ForgeSession session, Snapshot snapshot, CodeRequest request) {
    try {
      return session.code().read(snapshot.pullRequest(), request);
    } catch (ForgeException e) {
      // An adapter need not read code at all; its findings stay unchecked.
      return e.code() == ErrorCode.UNSUPPORTED
          ? Code.builder().build()
          : Code.builder()
              .addSkippedSources(new SkippedSource("code", e.failure().message()))
              .build();
    }
  }

  private static CodeRequest without(CodeRequest request, CodeRequest asked) {
    return CodeRequest.builder()
        .files(request.files().stream().filter(file -> !asked.files().contains(file)).toList())
        .folders(
            request.folders().stream().filter(folder -> !asked.folders().contains(folder)).toList())
        .diff(request.diff() && !asked.diff())
        .build();
  }

  private static Code joined(Code known, Code answer) {
    return known.toBuilder()
        .putAllFiles(answer.files())
        .putAllFolders(answer.folders())
        .diff(answer.diff() != null ? answer.diff() : known.diff())
        .addAllSkippedSources(answer.skippedSources())
        .build();
  }
}
