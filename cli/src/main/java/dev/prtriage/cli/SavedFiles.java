package dev.prtriage.cli;

import dev.prtriage.result.TriageResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option to read saved files in place of a forge. */
final class SavedFiles {
  @Option(
      names = "--from",
      paramLabel = "FILE",
      arity = "1..*",
      hideParamSyntax = true,
      order = 50,
      description = "Read offline: a snapshot, or one or more files of gh api output.")
  List<String> files = new ArrayList<>();

  TriageResult triage(Session session, @Nullable String reference) {
    if (files.isEmpty()) {
      return session.triage(reference);
    }
    if (reference != null) {
      throw new IllegalArgumentException("Give either a pull request or --from, not both.");
    }
    List<Path> paths = files.stream().map(session.invocation()::path).toList();
    return session.client().replay(paths.get(0), paths.stream().skip(1).toArray(Path[]::new));
  }
}
